// The messages between glgate and glgate-bench. Each process serves one request.
#pragma once

#include "benchmarks/results/benchmark_results.h"

namespace glgate {

// The prefixes of the rows that need threaded dispatch off, and on. Drivers read that setting at
// start-up, so each group runs in a process of its own.
inline constexpr std::string_view kDirectRows = "stall/direct/";
inline constexpr std::string_view kThreadedRows = "stall/threaded/";

struct BenchRequest {
  std::string platform;
  std::string library;
  std::string device;
  std::optional<RendererFacts> recorded;           // a snapshot, in place of the three above
  std::map<std::string, std::string> environment;  // sent here, as ssh and adb drop ours
  std::vector<std::string> rows;                   // the rows to measure once each
  bool draws = true;                               // as in the renderer file
};

// The first reply has `renderer` and `machine`. Each later one has either `entering` or `row`.
struct BenchReply {
  std::optional<RendererBenchmarks> renderer;  // it lists every row by name
  BenchmarkMachine machine;
  std::string entering;  // the row that is about to call the driver
  std::optional<BenchmarkRow> row;
};

}  // namespace glgate
