// How much the machine's own speed changed between two runs, as the calibration rows measured it.
#pragma once

#include <optional>
#include <string>

#include "benchmarks/results/benchmark_results.h"

namespace glgate {

// Calibration is trusted to correct a change of speed by up to this factor, in either direction.
// Sharing a core with another process costs about half of that.
inline constexpr double kMaxDrift = 3;

struct MachineDrift {
  std::string renderer;
  // The range of new time / old time over the calibration rows.
  double min = 1;
  double max = 1;
  Threads threads = Threads::kNone;  // the rows that it applies to

  bool IsTooLarge() const { return max > kMaxDrift || min < 1 / kMaxDrift; }
};

// The drift that applies to rows with this use of threads. Only calibration rows count, or a driver
// that slowed every row would be excused. Returns nothing unless both runs measured a calibration
// row with the same use of threads.
std::optional<MachineDrift> DriftBetween(const RendererBenchmarks& before,
                                         const RendererBenchmarks& after, Threads threads);

}  // namespace glgate
