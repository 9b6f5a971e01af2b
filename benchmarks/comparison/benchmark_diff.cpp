#include "benchmarks/comparison/benchmark_diff.h"

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"
#include "benchmarks/comparison/pairing.h"
#include "benchmarks/comparison/statistics.h"

namespace glgate {
namespace {

std::vector<double> Scaled(std::vector<double> times, double factor) {
  for (double& time : times) time *= factor;
  return times;
}

// ISO 8601 dates sort as text if they are in the same time zone.
bool IsLater(const std::string& date, const std::string& other) {
  constexpr std::size_t kZoneStart = std::string_view("2024-01-02T03:04:05").size();
  return date.size() > kZoneStart && date.size() == other.size() &&
         date.ends_with(other.substr(kZoneStart)) && date > other;
}

void NoteFailures(const RendererBenchmarks& renderer, BenchmarkDiff& diff) {
  const auto note = [&](const std::string& name, const std::optional<NoAnswer>& no_answer) {
    if (no_answer && IsFailure(no_answer->verdict)) {
      diff.failures.push_back(name + ": " + no_answer->reason);
    }
  };
  note(renderer.name, renderer.left_out);
  for (const BenchmarkRow& row : renderer.rows) note(renderer.name + "/" + row.name, row.left_out);
}

// Reports the rows that have too few repetitions for any slowdown to be significant. They would
// otherwise pass however slow they were.
void DropUntestable(std::vector<RowPair>& pairs, BenchmarkDiff& diff) {
  const std::size_t count = pairs.size();
  const double level = kSignificanceLevel / static_cast<double>(count);
  const std::size_t dropped = std::erase_if(pairs, [&](const RowPair& pair) {
    return MinPValue(pair.old_times.size(), pair.new_times.size()) > level;
  });
  if (dropped == 0) return;
  std::size_t needed = 1;
  while (MinPValue(needed, needed) > level) ++needed;
  diff.problems.push_back(fmt::format(
      "too few repetitions of {}: comparing {} takes --benchmark_repetitions={} or more",
      Counted(dropped, "row"), Counted(count, "row"), needed));
}

// Each row is corrected by whichever drift in the measured range explains most of its change. Only
// the change that is left counts as the driver's.
std::vector<RowChange> JudgePairs(const std::vector<RowPair>& pairs, double threshold) {
  std::vector<double> slower_p_values;
  std::vector<double> faster_p_values;
  for (const auto& [name, old_times, new_times, drift] : pairs) {
    slower_p_values.push_back(
        MannWhitneyPValue(Scaled(old_times, drift.max * (1 + threshold)), new_times));
    faster_p_values.push_back(
        MannWhitneyPValue(new_times, Scaled(old_times, drift.min / (1 + threshold))));
  }
  const std::vector<bool> slower = SignificantAmong(slower_p_values, kSignificanceLevel);
  const std::vector<bool> faster = SignificantAmong(faster_p_values, kSignificanceLevel);

  std::vector<RowChange> rows;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const RowPair& pair = pairs[i];
    RowChange row{pair.name, Quantile(pair.old_times, 0.5), Quantile(pair.new_times, 0.5)};
    const double measured = row.new_time / row.old_time;
    row.ratio = measured / std::clamp(measured, pair.drift.min, pair.drift.max);
    if (row.ratio > 1 + threshold) {
      row.change = slower[i] ? SpeedChange::kSlower : SpeedChange::kUnproven;
    } else if (row.ratio < 1 / (1 + threshold) && faster[i]) {
      row.change = SpeedChange::kFaster;
    }
    rows.push_back(std::move(row));
  }
  return rows;
}

}  // namespace

BenchmarkDiff DiffBenchmarks(const BenchmarkResults& old_results,
                             const BenchmarkResults& new_results, double threshold,
                             OtherSetup other_setup) {
  BenchmarkDiff diff;
  if (old_results == new_results) {
    diff.notes.emplace_back("OLD and NEW hold the same run, so no row can have changed");
  } else if (IsLater(old_results.date, new_results.date)) {
    diff.notes.push_back(fmt::format("OLD is the later run: it is of {}, and NEW of {}",
                                     old_results.date, new_results.date));
  }
  std::vector<RowPair> pairs = PairRuns(old_results, new_results, other_setup, diff);
  for (const RendererBenchmarks& after : new_results.renderers) NoteFailures(after, diff);
  if (!pairs.empty()) DropUntestable(pairs, diff);
  diff.rows = JudgePairs(pairs, threshold);
  if (diff.rows.empty()) diff.problems.emplace_back("the runs have no rows to compare");
  return diff;
}

ExitCode ExitCodeOf(const BenchmarkDiff& diff) {
  const auto is_slower = [](const RowChange& row) { return row.change == SpeedChange::kSlower; };
  if (!diff.failures.empty() || std::any_of(diff.rows.begin(), diff.rows.end(), is_slower)) {
    return ExitCode::kFailed;
  }
  return diff.problems.empty() ? ExitCode::kOk : ExitCode::kUndecided;
}

}  // namespace glgate
