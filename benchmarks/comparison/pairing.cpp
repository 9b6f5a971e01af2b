#include "benchmarks/comparison/pairing.h"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "base/fmt.h"
#include "base/text.h"
#include "benchmarks/comparison/setup_diff.h"
#include "benchmarks/comparison/steadying.h"

namespace glgate {
namespace {

const RendererBenchmarks* FindBenchmarked(const BenchmarkResults& results, std::string_view name) {
  for (const RendererBenchmarks& renderer : results.renderers) {
    if (renderer.name == name) return &renderer;
  }
  return nullptr;
}

bool ListsCalibration(const RendererBenchmarks& renderer) {
  return std::any_of(renderer.rows.begin(), renderer.rows.end(),
                     [](const BenchmarkRow& row) { return IsCalibration(row.name); });
}

bool IsSkipped(const BenchmarkRow* row) {
  return row != nullptr && row->left_out && row->left_out->verdict == Verdict::kSkip;
}

bool HasFailed(const BenchmarkRow* row) {
  return row != nullptr && row->left_out && IsFailure(row->left_out->verdict);
}

// Why a run has no times for a row, or "" if it has them. `row` is null if the run lacks it.
std::string WhyNoTimes(const BenchmarkRow* row, std::string_view run) {
  if (row == nullptr) return fmt::format("is not in the {} run", run);
  if (row->left_out)
    return fmt::format("is left out of the {} run: {}", run, row->left_out->reason);
  if (row->repetitions.empty()) return fmt::format("has no repetitions in the {} run", run);
  return HasTimes(*row) ? "" : fmt::format("has a time of 0 in the {} run", run);
}

// Pairs the rows of one renderer.
class RowPairer {
 public:
  RowPairer(const RendererBenchmarks& before, const RendererBenchmarks& after,
            std::vector<RowPair>& pairs, BenchmarkDiff& diff)
      : before_(before), after_(after), pairs_(pairs), diff_(diff) {}

  void PairAll() {
    if (before_.rows.empty() && after_.rows.empty()) {
      diff_.notes.push_back(before_.name +
                            ": not compared, as neither run selected any of its rows");
      return;
    }
    if (!FindDrifts()) return;
    const auto outcomes = [this] { return pairs_.size() + diff_.problems.size(); };
    const std::size_t earlier = outcomes();
    for (const BenchmarkRow& row : before_.rows) Pair(row.name, &row, FindRow(after_, row.name));
    for (const BenchmarkRow& row : after_.rows) {
      if (FindRow(before_, row.name) == nullptr) Pair(row.name, nullptr, &row);
    }
    if (outcomes() == earlier && !std::any_of(after_.rows.begin(), after_.rows.end(),
                                              [](const auto& row) { return HasFailed(&row); })) {
      diff_.problems.push_back(before_.name + " has no rows to compare");
    }
  }

 private:
  // Returns false if no row can be compared.
  bool FindDrifts() {
    const std::optional<MachineDrift> drift = DriftBetween(before_, after_, Threads::kNone);
    if (!drift && (ListsCalibration(before_) || ListsCalibration(after_))) {
      diff_.problems.push_back(before_.name +
                               " has no repetitions of calibration rows in both runs");
      return false;
    }
    if (!drift) {
      diff_.notes.push_back(before_.name + ": with no calibration rows, no drift is allowed for");
      return true;
    }
    drift_ = *drift;
    diff_.drifts.push_back(drift_);
    if (drift_.IsTooLarge()) {
      diff_.problems.push_back(fmt::format(
          "{}: the machine's speed changed by more than {:g} times, which is too much to correct "
          "for; measure both runs on the same, idle machine",
          before_.name, kMaxDrift));
      return false;
    }
    return true;
  }

  // Reports each drift the first time that a row needs it.
  const MachineDrift& DriftFor(Threads threads) {
    if (threads == Threads::kNone || !ListsCalibration(before_)) return drift_;
    const auto [entry, is_new] = thread_drifts_.try_emplace(threads, drift_);
    if (!is_new) return entry->second;
    if (const std::optional<MachineDrift> drift = DriftBetween(before_, after_, threads)) {
      entry->second = *drift;
      diff_.drifts.push_back(*drift);
    } else {
      diff_.notes.push_back(fmt::format(
          "{}: a run has no {}, so load on other cores can make a threaded row look slower",
          before_.name, threads == Threads::kDispatch ? kHandoffRow : kFanOutRow));
    }
    return entry->second;
  }

  void Pair(const std::string& row_name, const BenchmarkRow* old_row, const BenchmarkRow* new_row) {
    // A failure in the new run is reported as such, whatever the old run has.
    if (IsCalibration(row_name) || HasFailed(new_row)) return;
    // The renderer cannot run this row, and never could.
    if ((old_row == nullptr || IsSkipped(old_row)) && (new_row == nullptr || IsSkipped(new_row))) {
      return;
    }
    const std::string name = before_.name + "/" + row_name;
    const Threads threads = ThreadsOf(row_name);
    const MachineDrift& drift = DriftFor(threads);
    std::string problem = WhyNoTimes(old_row, "old");
    if (problem.empty()) problem = WhyNoTimes(new_row, "new");
    if (problem.empty() && drift.IsTooLarge()) {
      problem = fmt::format("uses several threads, whose speed changed by more than {:g} times",
                            kMaxDrift);
    }
    if (!problem.empty()) {
      diff_.problems.push_back(name + ' ' + problem);
      return;
    }
    RowPair pair{name, TypicalTimes(*old_row), TypicalTimes(*new_row), drift};
    if (const auto steady = SteadyTimes(before_, pair.old_times, after_, pair.new_times, threads)) {
      pair = {
          name, steady->old_times, steady->new_times, {before_.name, steady->drift, steady->drift}};
    }
    pairs_.push_back(std::move(pair));
  }

  const RendererBenchmarks& before_;
  const RendererBenchmarks& after_;
  std::vector<RowPair>& pairs_;
  BenchmarkDiff& diff_;
  MachineDrift drift_;
  std::map<Threads, MachineDrift> thread_drifts_;
};

// Why a renderer's two runs cannot be compared at all, or "" if they can.
std::string WhyNotComparable(const RendererBenchmarks& before, const RendererBenchmarks& after,
                             const SetupDiff& setup, OtherSetup other_setup) {
  if (before.left_out && after.left_out) {
    return "is left out of both runs (to do without it, give `glgate bench` --renderer): " +
           after.left_out->reason;
  }
  if (before.left_out) return "is left out of the old run: " + before.left_out->reason;
  if (after.left_out) return "is left out of the new run: " + after.left_out->reason;
  if (!setup.other_device.empty()) return "is another renderer: " + setup.other_device;
  if (setup.conflicts.empty() || other_setup == OtherSetup::kAllow) return "";
  return fmt::format(
      "was measured with another setup: {}. Measure both runs alike, or give --allow-other-setup",
      Join(setup.conflicts, "; "));
}

}  // namespace

std::vector<RowPair> PairRuns(const BenchmarkResults& old_results,
                              const BenchmarkResults& new_results, OtherSetup other_setup,
                              BenchmarkDiff& diff) {
  std::vector<RowPair> pairs;
  for (const RendererBenchmarks& before : old_results.renderers) {
    const RendererBenchmarks* after = FindBenchmarked(new_results, before.name);
    if (after == nullptr) {
      diff.problems.push_back(before.name + " is not in the new run");
      continue;
    }
    const SetupDiff setup = DiffSetups(before, old_results.machine, *after, new_results.machine);
    if (const std::string why = WhyNotComparable(before, *after, setup, other_setup);
        !why.empty()) {
      diff.problems.push_back(before.name + ' ' + why);
      continue;
    }
    for (const std::string& it : setup.conflicts) diff.notes.push_back(before.name + ": " + it);
    for (const std::string& it : setup.notes) diff.notes.push_back(before.name + ": " + it);
    RowPairer(before, *after, pairs, diff).PairAll();
  }
  for (const RendererBenchmarks& after : new_results.renderers) {
    if (FindBenchmarked(old_results, after.name) == nullptr) {
      diff.problems.push_back(after.name + " is not in the old run");
    }
  }
  return pairs;
}

}  // namespace glgate
