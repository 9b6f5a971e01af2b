// What glgate asks of glgate-bench, and what comes back. A process serves one request.
#pragma once

#include "benchmarks/results/benchmark_results.h"

namespace glgate {

// The starts of the names of rows that need threaded dispatch off, and on. Drivers read that
// setting when they start, so each has a process of its own.
inline constexpr std::string_view kDirectRows = "stall/direct/";
inline constexpr std::string_view kThreadedRows = "stall/threaded/";

struct BenchRequest {
  std::string platform;
  std::string library;
  std::string device;
  std::optional<RendererFacts> recorded;           // stands in for the three above
  std::map<std::string, std::string> environment;  // a launcher such as ssh does not pass it on
  std::vector<std::string> rows;                   // to take one repetition of
};

// The first has `renderer` and `machine`; each later one has `entering` or `row`.
struct BenchReply {
  std::optional<RendererBenchmarks> renderer;  // with the name of every row that there is
  BenchmarkMachine machine;
  std::string entering;  // the row that is about to call the driver
  std::optional<BenchmarkRow> row;
};

}  // namespace glgate
