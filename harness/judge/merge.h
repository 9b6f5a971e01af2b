// The results of any number of machines, as one.
#pragma once

#include "judge/shards.h"
#include "model/benchmark_results.h"

namespace glgate {

struct BenchmarkFile {
  std::string name;
  BenchmarkResults results;
};

struct ResultFiles {
  std::vector<CheckFile> checks;
  std::vector<BenchmarkFile> benchmarks;
  std::vector<std::string> errors;  // one for each file that is not a result, or not a whole one
  std::vector<std::string> notes;
};

struct Merged {
  // No result is dropped: where two runs have a test of one name, the later renderer gets a suffix.
  // Its selection means nothing, and its problems include the errors of the files.
  Run run;
  BenchmarkResults benchmarks;                // only the renderers, since the machines may differ
  std::vector<std::string> benchmark_faults;  // what kept a `glgate bench` from exiting 0
  std::vector<std::string> sources;           // a line for each file
  bool has_checks = false;
  ExitCode code = ExitCode::kOk;
};

Merged Merge(ResultFiles files);

}  // namespace glgate
