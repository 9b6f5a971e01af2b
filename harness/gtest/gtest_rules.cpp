#include "gtest/gtest_rules.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.h"
#include "base/utf8.h"
#include "os/environment.h"
#include "results/conclusion.h"

namespace glgate {
namespace {

// A problem of the whole run fails one of the undecided tests that it is about. A failure outside
// any test would be missing from JUnit's totals, and GoogleTest 1.12 writes it as broken JSON.
std::size_t TestToShow(const std::string& problem, const Run& run) {
  const auto found = std::find_if(run.results.begin(), run.results.end(), [&](const Result& it) {
    const Verdict verdict = it.outcome.verdict;
    return (verdict == Verdict::kUnknown || verdict == Verdict::kSkip) &&
           (problem.starts_with(it.name.renderer + ' ') ||
            Contains(problem, "of " + it.name.expectation + ' '));
  });
  return found != run.results.end() ? found - run.results.begin() : 0;
}

}  // namespace

bool MatchesGtestFilter(std::string_view filter, std::string_view full_name) {
  const auto any_matches = [full_name](std::string_view patterns) {
    const std::vector<std::string_view> globs = Split(patterns, ":");
    return std::any_of(globs.begin(), globs.end(),
                       [full_name](std::string_view glob) { return MatchesGlob(glob, full_name); });
  };
  const std::size_t dash = filter.find('-');
  if (dash == std::string_view::npos) return any_matches(filter);
  return (dash == 0 || any_matches(filter.substr(0, dash))) &&
         !any_matches(filter.substr(dash + 1));
}

Shard ShardFromEnvironment() {
  const std::map<std::string, std::string> variables = os::Environment();
  const auto index = variables.find("GTEST_SHARD_INDEX");
  const auto count = variables.find("GTEST_TOTAL_SHARDS");
  if (index == variables.end() && count == variables.end()) return {};
  const auto number = [&variables](auto entry) -> long {
    const std::string text = entry != variables.end() ? entry->second : "";
    const bool digits =
        !text.empty() && text.size() < 10 && std::all_of(text.begin(), text.end(), IsDigit);
    return digits ? std::stol(text) : -1;
  };
  if (number(index) < 0 || number(index) >= number(count)) {
    throw InputError(
        "set both GTEST_TOTAL_SHARDS and GTEST_SHARD_INDEX, with an index from 0 to "
        "one less than the total");
  }
  return {static_cast<std::size_t>(number(index)), static_cast<std::size_t>(number(count))};
}

bool GtestRun::Renew(Gate& gate, const std::vector<bool>& will_run, std::string_view filter,
                     const std::function<void(Run&)>& amend) {
  if (run_ && ExitCodeOf(*run_) != ExitCode::kOk) return false;
  std::vector<Selected> selected;
  positions_.clear();
  std::size_t next = 0;
  for (std::size_t i = 0; i < will_run.size(); ++i) {
    positions_.push_back(will_run[i] ? next++ : 0);
    selected.push_back(will_run[i] ? Selected::kYes
                       : MatchesGtestFilter(filter, FullName(gate.NameOf(i)))
                           ? Selected::kInAnotherShard
                           : Selected::kNo);
  }
  const Shard shard = ShardFromEnvironment();
  run_ = gate.Execute(selected, shard.index, shard.count);
  amend(*run_);
  for (const std::string& it : run_->problems) problems_.emplace(TestToShow(it, *run_), it);
  return true;
}

std::vector<std::string> GtestRun::ProblemsShownBy(std::size_t test) const {
  return ProblemsAt(positions_.at(test));
}

std::vector<std::string> GtestRun::ProblemsShownByNoTest() const {
  return run().results.empty() ? ProblemsAt(0) : std::vector<std::string>();
}

std::vector<std::string> GtestRun::ProblemsAt(std::size_t position) const {
  std::vector<std::string> messages;
  const auto [first, last] = problems_.equal_range(position);
  for (auto problem = first; problem != last; ++problem) {
    messages.push_back("no decision: " + Printable(problem->second));
  }
  return messages;
}

std::string GtestMessage(const Result& result) {
  const Verdict verdict = result.outcome.verdict;
  if (Passes(verdict)) return "";
  return Printable(fmt::format("{}: {}", NameOf(verdict), Explanation(result)));
}

}  // namespace glgate
