// Benchmarks one renderer. Each repetition runs in a new process, because memory layout changes a
// row's time more between processes than within one, and a comparison must allow for that.
#pragma once

#include <chrono>
#include <functional>

#include "benchmarks/results/benchmark_results.h"
#include "model/renderer_spec.h"

namespace glgate {

struct BenchOptions {
  std::function<bool(std::string_view)> selects;  // by <renderer>/<family>/...
  int repetitions = 0;                            // with 0, the rows are only listed
  std::vector<std::string> flags;                 // for Google Benchmark
  std::chrono::duration<double> timeout{};        // for start-up, and for each row
  std::function<void(int repetition)> on_repetition;
};

// Returns the selected rows, and the calibration rows that apply to them. With `recorded`, no
// driver is loaded. Sets `machine` if it is still empty and glgate-bench ran.
RendererBenchmarks BenchmarkRenderer(const RendererSpec& spec,
                                     const std::optional<RendererFacts>& recorded,
                                     const BenchOptions& options, BenchmarkMachine& machine);

// Throws InputError unless glgate's own glgate-bench starts, and accepts these flags.
void CheckBenchFlags(const std::vector<std::string>& flags);

}  // namespace glgate
