// A machine with shared cores flips between speeds during a run. A row's repetitions then scatter
// so widely that they would hide a real slowdown, unless each is corrected for the speed at the
// time.
#pragma once

#include <optional>

#include "benchmarks/results/benchmark_results.h"

namespace glgate {

struct SteadiedTimes {
  std::vector<double> old_times;  // as if the machine had kept that run's median speed
  std::vector<double> new_times;
  double drift = 1;  // the calibration row's new median time / its old one
};

// Corrects a row's repetitions by the calibration row that best explains their scatter. Returns
// nothing if none does. The choice depends only on the scatter within each run, so it cannot
// explain away a change between the runs.
std::optional<SteadiedTimes> SteadyTimes(const RendererBenchmarks& before,
                                         const std::vector<double>& old_times,
                                         const RendererBenchmarks& after,
                                         const std::vector<double>& new_times, Threads threads);

}  // namespace glgate
