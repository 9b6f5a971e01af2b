// One run of glgate-bench.
#pragma once

#include "benchmarks/runner/bench_message.h"
#include "os/process.h"

namespace glgate {

struct BenchProcessResult {
  bool greeted = false;  // whether it sent its hello, which shows that glgate-bench started
  std::optional<RendererBenchmarks> renderer;
  BenchmarkMachine machine;
  std::vector<BenchmarkRow> rows;     // the rows that it measured or left out
  std::optional<NoAnswer> no_answer;  // why it stopped early, if it did
  std::string interrupted_row;        // the row that was running then, if any
};

// Never throws: a crash, a hang or bad output ends up in `no_answer`. `timeout` applies to each
// record that the program sends.
BenchProcessResult RunBenchProcess(const os::Command& command, const BenchRequest& request,
                                   std::chrono::duration<double> timeout);

}  // namespace glgate
