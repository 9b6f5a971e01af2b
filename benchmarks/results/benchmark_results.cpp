#include "benchmarks/results/benchmark_results.h"

#include <algorithm>
#include <cmath>

#include "model/catalogue.h"

namespace glgate {
namespace {

// In nanoseconds. A single call that is timed at less than this mostly shows the cost of reading
// the clock.
constexpr double kMinSingleTiming = 250;

}  // namespace

bool IsCalibration(std::string_view row_name) { return row_name.starts_with("calibration/"); }

Threads ThreadsOf(std::string_view row_name) {
  if (row_name == kHandoffRow || row_name.starts_with("stall/threaded/")) return Threads::kDispatch;
  if (row_name == kFanOutRow || row_name.ends_with("/in_100_draws")) return Threads::kRasterizer;
  return Threads::kNone;
}

bool Calibrates(std::string_view row_name, Threads threads) {
  return IsCalibration(row_name) &&
         (ThreadsOf(row_name) == threads || ThreadsOf(row_name) == Threads::kNone);
}

std::string GlRendererOf(const RendererBenchmarks& renderer) {
  const auto found = renderer.strings.find(kRendererQuery.name);
  return found != renderer.strings.end() ? found->second : "";
}

ContextFacts ContextFactsOf(const RendererBenchmarks& renderer) {
  ContextFacts facts;
  for (const auto& [name, text] : renderer.strings) {
    const Capability* capability = FindCapability(name);
    if (capability != nullptr && capability->getter == Getter::kString) {
      Record(facts.values, *capability, text);
    }
  }
  return facts;
}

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

std::vector<double> TypicalTimes(const BenchmarkRow& row) {
  std::vector<double> times;
  times.reserve(row.repetitions.size());
  for (const Repetition& repetition : row.repetitions) {
    const auto median = repetition.counters.find(kMedianCounter);
    times.push_back(median != repetition.counters.end() ? std::max(median->second, kMinSingleTiming)
                                                        : repetition.real_time);
  }
  return times;
}

bool HasTimes(const BenchmarkRow& row) {
  return !row.repetitions.empty() && Quantile(TypicalTimes(row), 0.5) > 0;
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
  bool has_unmeasured_row = false;
  for (const RendererBenchmarks& renderer : results.renderers) {
    for (const BenchmarkRow& row : renderer.rows) {
      const bool measured = !row.repetitions.empty();
      if (measured && !IsCalibration(row.name)) return true;
      (measured ? calibrated : has_unmeasured_row) = true;
    }
  }
  return calibrated && !has_unmeasured_row;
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
