#include "benchmarks/comparison/benchmark_diff.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.h"
#include "benchmarks/comparison/statistics.h"
#include "benchmarks/comparison/steadying.h"

namespace glgate {
namespace {

// A single call that is timed by itself and takes less than this mostly shows the clock's own cost.
constexpr double kMinSingleTiming = 250;

// Where each iteration was timed by itself, their median: the mean is at the mercy of one
// interrupt.
std::vector<double> ComparedTimes(const BenchmarkRow& row) {
  std::vector<double> times = RealTimes(row);
  for (std::size_t i = 0; i < times.size(); ++i) {
    const std::map<std::string, double>& counters = row.repetitions[i].counters;
    if (counters.contains(kMedianCounter)) {
      times[i] = std::max(counters.at(kMedianCounter), kMinSingleTiming);
    }
  }
  return times;
}

struct RowPair {
  std::string name;
  std::vector<double> old_times;
  std::vector<double> new_times;
  MachineDrift drift;
};

std::vector<double> Scaled(std::vector<double> times, double factor) {
  for (double& time : times) time *= factor;
  return times;
}

// A clock too coarse for a row reads 0.
double MedianTime(const std::vector<double>& times) { return std::max(Quantile(times, 0.5), 1e-6); }

const RendererBenchmarks* FindBenchmarked(const BenchmarkResults& results, std::string_view name) {
  for (const RendererBenchmarks& renderer : results.renderers) {
    if (renderer.name == name) return &renderer;
  }
  return nullptr;
}

// GL_RENDERER less its versions, since an update is what a comparison is for. RendererName would
// also drop the GPU inside a wrapper such as zink or ANGLE.
std::string DeviceOf(const RendererBenchmarks& renderer) {
  const auto found = renderer.strings.find(kRendererQuery.name);
  const std::string text = found != renderer.strings.end() ? found->second : "";
  std::string device;
  for (const std::string_view word : Split(text, " (),")) {
    if (!Contains(word, ".")) (device += word) += ' ';
  }
  return fmt::format("{}({}, {})", device,
                     renderer.platform.empty() ? "snapshot" : renderer.platform, renderer.context);
}

// From calibration rows alone: taking it from the others would excuse a driver that slows them all.
std::optional<MachineDrift> DriftBetween(const RendererBenchmarks& before,
                                         const RendererBenchmarks& after) {
  std::vector<double> ratios;
  for (const BenchmarkRow& row : before.rows) {
    const BenchmarkRow* again = FindRow(after, row.name);
    if (!IsCalibration(row.name) || row.repetitions.empty()) continue;
    if (again == nullptr || again->repetitions.empty()) continue;
    ratios.push_back(MedianTime(RealTimes(*again)) / MedianTime(RealTimes(row)));
  }
  if (ratios.empty()) return std::nullopt;
  return MachineDrift{before.name, Quantile(ratios, 0), Quantile(ratios, 1)};
}

bool ListsCalibration(const RendererBenchmarks& renderer) {
  return std::any_of(renderer.rows.begin(), renderer.rows.end(),
                     [](const BenchmarkRow& row) { return IsCalibration(row.name); });
}

bool IsLeftOutAs(Verdict verdict, const std::optional<NoAnswer>& left_out) {
  return left_out && left_out->verdict == verdict;
}

void PairRows(const RendererBenchmarks& before, const RendererBenchmarks& after,
              const MachineDrift& drift, std::vector<RowPair>& pairs, BenchmarkDiff& diff) {
  for (const BenchmarkRow& row : before.rows) {
    const std::string name = before.name + "/" + row.name;
    const BenchmarkRow* again = FindRow(after, row.name);
    if (IsLeftOutAs(Verdict::kUnknown, row.left_out)) {
      diff.problems.push_back(name + " is left out of the old run: " + row.left_out->reason);
    }
    if (IsCalibration(row.name) || row.repetitions.empty()) continue;
    if (again != nullptr && !again->repetitions.empty()) {
      RowPair pair{name, ComparedTimes(row), ComparedTimes(*again), drift};
      if (const auto steady = SteadyTimes(before, pair.old_times, after, pair.new_times)) {
        pair = {name,
                steady->old_times,
                steady->new_times,
                {before.name, steady->drift, steady->drift}};
      }
      pairs.push_back(std::move(pair));
    } else if (again == nullptr || !again->left_out) {
      diff.problems.push_back(name + " is not in the new run");
    } else if (!IsFailure(again->left_out->verdict)) {
      diff.problems.push_back(name + " is left out of the new run: " + again->left_out->reason);
    }
  }
  for (const BenchmarkRow& row : after.rows) {
    const BenchmarkRow* earlier = FindRow(before, row.name);
    if (IsCalibration(row.name) || row.repetitions.empty()) continue;
    if (earlier == nullptr || earlier->repetitions.empty()) {
      diff.problems.push_back(after.name + "/" + row.name + " is not in the old run");
    }
  }
}

void PairRenderer(const RendererBenchmarks& before, const RendererBenchmarks* after,
                  std::vector<RowPair>& pairs, BenchmarkDiff& diff) {
  const auto problem = [&](const std::string& text) {
    diff.problems.push_back(before.name + text);
  };
  if (after == nullptr) return problem(" is not in the new run");
  if (IsLeftOutAs(Verdict::kSkip, before.left_out) &&
      IsLeftOutAs(Verdict::kSkip, after->left_out)) {
    diff.notes.push_back(before.name + " is left out of both runs: " + after->left_out->reason);
    return;
  }
  if (before.left_out) return problem(" is left out of the old run: " + before.left_out->reason);
  if (after->left_out) return problem(" is left out of the new run: " + after->left_out->reason);
  if (before.context.empty() || after->context.empty()) {
    diff.notes.push_back(before.name + ": paired by name alone, as a run does not describe it");
  } else if (DeviceOf(before) != DeviceOf(*after)) {
    return problem(fmt::format(" is another renderer: it was {}, and is {}", DeviceOf(before),
                               DeviceOf(*after)));
  }
  for (const auto& [query, text] : before.strings) {
    const auto now = after->strings.find(query);
    if (now == after->strings.end() || now->second == text) continue;
    diff.notes.push_back(
        fmt::format("{}: {} was \"{}\", and is \"{}\"", before.name, query, text, now->second));
  }
  const std::optional<MachineDrift> drift = DriftBetween(before, *after);
  if (drift) {
    diff.drifts.push_back(*drift);
  } else if (ListsCalibration(before) || ListsCalibration(*after)) {
    return problem(" has no repetitions of calibration rows in both runs");
  } else {
    diff.notes.push_back(before.name + ": with no calibration rows, no drift is allowed for");
  }
  PairRows(before, *after, drift.value_or(MachineDrift{}), pairs, diff);
}

void NoteFailures(const RendererBenchmarks& renderer, BenchmarkDiff& diff) {
  const auto note = [&](const std::string& name, const std::optional<NoAnswer>& no_answer) {
    if (no_answer && IsFailure(no_answer->verdict))
      diff.failures.push_back(name + ": " + no_answer->reason);
  };
  note(renderer.name, renderer.left_out);
  for (const BenchmarkRow& row : renderer.rows) note(renderer.name + "/" + row.name, row.left_out);
}

// A test that could not have failed, however slow the row, proves nothing by passing.
void DropUntestable(std::vector<RowPair>& pairs, BenchmarkDiff& diff) {
  const std::size_t count = pairs.size();
  const double level = kSignificanceLevel / static_cast<double>(count);
  const std::size_t dropped = std::erase_if(pairs, [&](const RowPair& pair) {
    return LeastChance(pair.old_times.size(), pair.new_times.size()) > level;
  });
  if (dropped == 0) return;
  std::size_t needed = 1;
  while (LeastChance(needed, needed) > level) ++needed;
  diff.problems.push_back(fmt::format(
      "too few repetitions of {}: comparing {} takes --benchmark_repetitions={} or more",
      Counted(dropped, "row"), Counted(count, "row"), needed));
}

// The machine is given the benefit of the doubt, either way: a row has changed only by what is
// left after the drift that explains most of it.
std::vector<RowChange> JudgePairs(const std::vector<RowPair>& pairs, double threshold) {
  std::vector<double> slower_chances;
  std::vector<double> faster_chances;
  for (const auto& [name, old_times, new_times, drift] : pairs) {
    slower_chances.push_back(
        ChanceOfStandingAbove(Scaled(old_times, drift.most * (1 + threshold)), new_times));
    faster_chances.push_back(
        ChanceOfStandingAbove(new_times, Scaled(old_times, drift.least / (1 + threshold))));
  }
  const std::vector<bool> slower = SignificantAmong(slower_chances, kSignificanceLevel);
  const std::vector<bool> faster = SignificantAmong(faster_chances, kSignificanceLevel);

  std::vector<RowChange> rows;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const RowPair& pair = pairs[i];
    RowChange row{pair.name, MedianTime(pair.old_times), MedianTime(pair.new_times)};
    const double measured = row.new_time / row.old_time;
    row.ratio = measured / std::clamp(measured, pair.drift.least, pair.drift.most);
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
                             const BenchmarkResults& new_results, double threshold) {
  BenchmarkDiff diff;
  std::vector<RowPair> pairs;
  for (const RendererBenchmarks& before : old_results.renderers) {
    PairRenderer(before, FindBenchmarked(new_results, before.name), pairs, diff);
  }
  for (const RendererBenchmarks& after : new_results.renderers) {
    NoteFailures(after, diff);
    if (FindBenchmarked(old_results, after.name) == nullptr) {
      diff.problems.push_back(after.name + " is not in the old run");
    }
  }
  if (!pairs.empty()) DropUntestable(pairs, diff);
  diff.rows = JudgePairs(pairs, threshold);
  if (diff.rows.empty() && diff.problems.empty()) {
    diff.problems.emplace_back("the runs have no rows to compare");
  }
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
