// A machine whose cores are shared flips between speeds during a run. The repetitions then scatter
// so widely that a real slowdown hides among them, unless each is corrected by itself.
#pragma once

#include <optional>

#include "benchmarks/results/benchmark_results.h"

namespace glgate {

struct SteadiedTimes {
  std::vector<double> old_times;  // each run's as if the machine had kept its median speed
  std::vector<double> new_times;
  double drift = 1;  // from the old run's median speed to the new one's
};

// Corrects a row's repetitions by the calibration row that they rise and fall with. Nothing if
// there is none. Only the scatter within each run decides, so no change between them is excused.
std::optional<SteadiedTimes> SteadyTimes(const RendererBenchmarks& before,
                                         const std::vector<double>& old_times,
                                         const RendererBenchmarks& after,
                                         const std::vector<double>& new_times);

}  // namespace glgate
