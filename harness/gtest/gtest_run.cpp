#include "gtest/gtest_run.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/utf8.h"
#include "gtest/gtest_selection.h"
#include "io/results/result_file.h"
#include "report/problem_text.h"

namespace glgate {
namespace {

bool IsAbout(const Problem& problem, const TestName& test) {
  return std::visit(
      [&test](const auto& it) {
        if constexpr (requires { it.renderer; }) {
          return it.renderer == test.renderer;
        } else if constexpr (requires { it.expectation; }) {
          return it.expectation == test.expectation;
        } else {
          return false;
        }
      },
      problem.what);
}

// A problem is reported as a failure of a skipped or unknown test that it concerns, or else of the
// first test. A failure outside any test would be missing from JUnit's totals, and GoogleTest 1.12
// writes it as broken JSON.
std::size_t TestToShow(const Problem& problem, const Run& run) {
  const auto found = std::find_if(run.results.begin(), run.results.end(), [&](const Result& it) {
    const Verdict verdict = it.outcome.verdict;
    return (verdict == Verdict::kUnknown || verdict == Verdict::kSkip) && IsAbout(problem, it.name);
  });
  return found != run.results.end() ? found - run.results.begin() : 0;
}

}  // namespace

std::vector<detail::TestEntry> GtestRun::Entries() const {
  std::vector<detail::TestEntry> entries;
  entries.reserve(gate_.size());
  for (std::size_t i = 0; i < gate_.size(); ++i) {
    const TestName name = gate_.NameOf(i);
    const Location& row = gate_.RowOf(i);
    entries.push_back({SuiteName(name), KeyText(name.key), Printable(row.file), row.line});
  }
  return entries;
}

bool GtestRun::RunUnlessFailed(const std::vector<bool>& will_run, std::string_view filter,
                               const std::function<void(Run&)>& amend) {
  if (run_ && ExitCodeOf(*run_) != ExitCode::kOk) return false;
  const GtestFilter parsed_filter(filter);
  std::vector<Selected> selected;
  positions_.clear();
  std::size_t next = 0;
  for (std::size_t i = 0; i < will_run.size(); ++i) {
    positions_.push_back(will_run[i] ? next++ : 0);
    selected.push_back(will_run[i] ? Selected::kYes
                       : parsed_filter.Selects(FullName(gate_.NameOf(i)))
                           ? Selected::kInAnotherShard
                           : Selected::kNo);
  }
  const Shard shard = ShardFromEnvironment();
  Run& run = run_.emplace(gate_.Execute(selected, shard.index, shard.count));
  amend(run);
  for (std::size_t i = 0; i < run.problems.size(); ++i)
    problem_places_.emplace(TestToShow(run.problems[i], run), i);
  return true;
}

detail::TestReport GtestRun::ReportOf(std::size_t test) const {
  const Result& result = run().results.at(positions_.at(test));
  detail::TestReport report{.properties = PropertiesOf(result),
                            .failures = ProblemsShownAt(positions_[test]),
                            .file = Printable(result.location.file),
                            .line = result.location.line};
  const Verdict verdict = result.outcome.verdict;
  if (Passes(verdict)) return report;
  std::string message = Printable(fmt::format("{}: {}", NameOf(verdict), Explanation(result)));
  if (ExitCodeOf(verdict, run().allow_unknown) == ExitCode::kOk) {
    report.skip_reason = std::move(message);
  } else {
    report.failures.push_back(std::move(message));
  }
  return report;
}

detail::TestReport GtestRun::ReportOfRun() const {
  return {.properties = {{kRunProperty, RunProperty(run(), ProblemTexts(run()), NoteTexts(run()))}},
          .failures = run().results.empty() ? ProblemsShownAt(0) : std::vector<std::string>(),
          .file = "glgate"};
}

std::vector<std::string> GtestRun::ProblemsShownAt(std::size_t position) const {
  std::vector<std::string> messages;
  const auto [first, last] = problem_places_.equal_range(position);
  for (auto place = first; place != last; ++place) {
    messages.push_back("no decision: " + Printable(ProblemText(run().problems[place->second])));
  }
  return messages;
}

}  // namespace glgate
