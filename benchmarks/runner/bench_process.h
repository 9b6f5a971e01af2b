// One run of glgate-bench.
#pragma once

#include "benchmarks/runner/bench_message.h"
#include "os/process.h"

namespace glgate {

struct BenchProcessResult {
  bool greeted = false;  // whether the program turned out to be glgate-bench
  std::optional<RendererBenchmarks> renderer;
  BenchmarkMachine machine;
  std::vector<BenchmarkRow> rows;     // those that it finished or left out
  std::optional<NoAnswer> no_answer;  // why it stopped short
  std::string interrupted_row;        // where it was then, if in a row
};

// Nothing that the program does makes this throw. `timeout` is for each of its records.
BenchProcessResult RunBenchProcess(const os::Command& command, const BenchRequest& request,
                                   std::chrono::duration<double> timeout);

}  // namespace glgate
