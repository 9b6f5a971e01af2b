// What differs between two runs of one renderer, other than their times.
#pragma once

#include <string>
#include <vector>

#include "benchmarks/results/benchmark_results.h"

namespace glgate {

struct SetupDiff {
  // If set, the runs are of different GPUs, platforms or contexts, and are never compared.
  std::string other_device;
  // Differences in the machine, glgate-bench's build or the timing flags. Any of them changes the
  // times in a way that calibration cannot correct.
  std::vector<std::string> conflicts;
  // Differences that a comparison is made for, such as a newer driver, and what is not recorded.
  std::vector<std::string> notes;
};

// The two machines are those of the files. A renderer that ran elsewhere has its own.
SetupDiff DiffSetups(const RendererBenchmarks& before, const BenchmarkMachine& old_machine,
                     const RendererBenchmarks& after, const BenchmarkMachine& new_machine);

}  // namespace glgate
