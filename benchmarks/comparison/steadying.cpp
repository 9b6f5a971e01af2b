#include "benchmarks/comparison/steadying.h"

#include <algorithm>
#include <cmath>

#include "benchmarks/comparison/statistics.h"

namespace glgate {
namespace {

// A correction is used only if it leaves at most this fraction of the scatter. A row that follows
// the machine's speed only in part would otherwise be overcorrected.
constexpr double kMaxScatterLeft = 0.7;
// Scatter below this is harmless, and too small to attribute to anything.
constexpr double kMinScatter = 0.1;

bool ArePositive(const std::vector<double>& times) {
  return std::all_of(times.begin(), times.end(), [](double time) { return time > 0; });
}

// The mean of |log(time / median)|.
double ScatterOf(const std::vector<double>& times) {
  const double median = Quantile(times, 0.5);
  double sum = 0;
  for (const double time : times) sum += std::fabs(std::log(time / median));
  return sum / static_cast<double>(times.size());
}

// Scales each repetition to the run's median speed. Repetitions with the same index were measured
// together.
std::vector<double> AtMedianSpeed(std::vector<double> times,
                                  const std::vector<double>& calibration) {
  const double median = Quantile(calibration, 0.5);
  for (std::size_t i = 0; i < times.size(); ++i) times[i] *= median / calibration[i];
  return times;
}

}  // namespace

std::optional<SteadiedTimes> SteadyTimes(const RendererBenchmarks& before,
                                         const std::vector<double>& old_times,
                                         const RendererBenchmarks& after,
                                         const std::vector<double>& new_times, Threads threads) {
  if (!ArePositive(old_times) || !ArePositive(new_times)) return std::nullopt;
  const double scatter = ScatterOf(old_times) + ScatterOf(new_times);
  if (scatter < kMinScatter) return std::nullopt;

  std::optional<SteadiedTimes> best;
  double min_left = kMaxScatterLeft * scatter;
  for (const BenchmarkRow& row : before.rows) {
    const BenchmarkRow* new_row =
        Calibrates(row.name, threads) ? FindRow(after, row.name) : nullptr;
    if (new_row == nullptr) continue;
    const std::vector<double> old_calibration = TypicalTimes(row);
    const std::vector<double> new_calibration = TypicalTimes(*new_row);
    if (old_calibration.size() != old_times.size() || new_calibration.size() != new_times.size() ||
        !ArePositive(old_calibration) || !ArePositive(new_calibration)) {
      continue;
    }
    SteadiedTimes steadied{AtMedianSpeed(old_times, old_calibration),
                           AtMedianSpeed(new_times, new_calibration),
                           Quantile(new_calibration, 0.5) / Quantile(old_calibration, 0.5)};
    const double left = ScatterOf(steadied.old_times) + ScatterOf(steadied.new_times);
    if (left >= min_left) continue;
    min_left = left;
    best = std::move(steadied);
  }
  return best;
}

}  // namespace glgate
