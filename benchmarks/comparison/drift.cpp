#include "benchmarks/comparison/drift.h"

#include <vector>

namespace glgate {

std::optional<MachineDrift> DriftBetween(const RendererBenchmarks& before,
                                         const RendererBenchmarks& after, Threads threads) {
  std::vector<double> ratios;
  bool is_calibrated = false;
  for (const BenchmarkRow& old_row : before.rows) {
    if (!Calibrates(old_row.name, threads)) continue;
    const BenchmarkRow* new_row = FindRow(after, old_row.name);
    if (new_row == nullptr || !HasTimes(old_row) || !HasTimes(*new_row)) continue;
    ratios.push_back(Quantile(TypicalTimes(*new_row), 0.5) / Quantile(TypicalTimes(old_row), 0.5));
    is_calibrated = is_calibrated || ThreadsOf(old_row.name) == threads;
  }
  if (!is_calibrated) return std::nullopt;
  return MachineDrift{before.name, Quantile(ratios, 0), Quantile(ratios, 1), threads};
}

}  // namespace glgate
