// Benchmarks one renderer. Each repetition is a new process: where the loader puts code and data
// moves a row's time by more than it varies within one process, and a comparison must see that.
#pragma once

#include <chrono>
#include <functional>

#include "benchmarks/results/benchmark_results.h"
#include "model/renderer_spec.h"

namespace glgate {

struct BenchOptions {
  std::function<bool(std::string_view)> selects;  // by <renderer>/<family>/...
  int repetitions = 0;                            // 0 only names the selected rows
  std::vector<std::string> flags;                 // for Google Benchmark
  std::chrono::duration<double> timeout{};        // for a start, or a batch of iterations
  std::function<void(int repetition)> on_repetition;
};

// The result has the selected rows and, if there are any, the calibration rows. With `recorded`,
// no driver is loaded. Sets `machine` if glgate-bench ran.
RendererBenchmarks BenchmarkRenderer(const RendererSpec& spec,
                                     const std::optional<RendererFacts>& recorded,
                                     const BenchOptions& options, BenchmarkMachine& machine);

// Throws InputError unless glgate's own glgate-bench starts, and accepts these flags.
void CheckBenchFlags(const std::vector<std::string>& flags);

}  // namespace glgate
