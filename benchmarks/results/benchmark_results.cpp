#include "benchmarks/results/benchmark_results.h"

#include <algorithm>
#include <cmath>

namespace glgate {

bool IsCalibration(std::string_view row_name) { return row_name.starts_with("calibration/"); }

const BenchmarkRow* FindRow(const RendererBenchmarks& renderer, std::string_view name) {
  for (const BenchmarkRow& row : renderer.rows) {
    if (row.name == name) return &row;
  }
  return nullptr;
}

std::vector<double> RealTimes(const BenchmarkRow& row) {
  std::vector<double> times;
  times.reserve(row.repetitions.size());
  for (const Repetition& repetition : row.repetitions) times.push_back(repetition.real_time);
  return times;
}

double Quantile(std::vector<double> values, double fraction) {
  std::sort(values.begin(), values.end());
  const double place = fraction * static_cast<double>(values.size() - 1);
  const auto below = static_cast<std::size_t>(place);
  const std::size_t above = std::min(below + 1, values.size() - 1);
  return std::lerp(values[below], values[above], place - std::floor(place));
}

bool HasMeasurements(const BenchmarkResults& results) {
  bool calibrated = false;
  bool wanted_more = false;
  for (const RendererBenchmarks& renderer : results.renderers) {
    for (const BenchmarkRow& row : renderer.rows) {
      const bool measured = !row.repetitions.empty();
      if (measured && !IsCalibration(row.name)) return true;
      (measured ? calibrated : wanted_more) = true;
    }
  }
  return calibrated && !wanted_more;
}

ExitCode ExitCodeOf(const BenchmarkResults& results) {
  bool failed = false;
  bool absent = false;
  const auto count = [&](const std::optional<NoAnswer>& left_out) {
    if (!left_out || left_out->verdict == Verdict::kSkip) return;
    (left_out->verdict == Verdict::kUnknown ? absent : failed) = true;
  };
  for (const RendererBenchmarks& renderer : results.renderers) {
    count(renderer.left_out);
    for (const BenchmarkRow& row : renderer.rows) count(row.left_out);
  }
  if (failed) return ExitCode::kFailed;
  return absent || !HasMeasurements(results) ? ExitCode::kUndecided : ExitCode::kOk;
}

}  // namespace glgate
