#include "runner/gtest_gate.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "formats/result_file.h"
#include "model/text.h"
#include "model/utf8.h"
#include "os/environment.h"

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

// Owned by GoogleTest. It runs the gate before the first test, and each test then reports its part.
class GateListener final : public testing::EmptyTestEventListener {
 public:
  GateListener(Gate gate, GtestGateOptions options)
      : gate_(std::move(gate)), options_(std::move(options)) {}

  void RegisterTests();

  void OnTestIterationStart(const testing::UnitTest& /*tests*/, int /*iteration*/) override {
    // The result file is that of the last repetition, so the first that fails must stay.
    is_new_run_ = !run_ || ExitCodeOf(*run_) == ExitCode::kOk;
    if (!is_new_run_) return;
    const std::string filter = GTEST_FLAG_GET(filter);
    std::vector<Selected> selected;
    positions_.clear();
    std::size_t next = 0;
    for (std::size_t i = 0; i < infos_.size(); ++i) {
      positions_.push_back(infos_[i]->should_run() ? next++ : 0);
      selected.push_back(infos_[i]->should_run() ? Selected::kYes
                         : MatchesGtestFilter(filter, FullName(gate_.NameOf(i)))
                             ? Selected::kInAnotherShard
                             : Selected::kNo);
    }
    const Shard shard = ShardFromEnvironment();
    run_ = gate_.Execute(selected, shard.index, shard.count);
    if (options_.must_select_some && run_->selection.count == 0 && gate_.size() != 0) {
      run_->problems.push_back(fmt::format(
          "the filter '{}' selects none of {}; --gtest_list_tests shows their names, such as {}",
          filter, Counted(gate_.size(), "test"), FullName(gate_.NameOf(gate_.size() - 1))));
    }
    for (const std::string& it : run_->problems) problems_.emplace(TestToShow(it, *run_), it);
  }

  void OnTestIterationEnd(const testing::UnitTest& /*tests*/, int /*iteration*/) override {
    if (!is_new_run_ || !run_) return;
    testing::Test::RecordProperty(kRunProperty, RunProperty(*run_));
    if (run_->results.empty()) ReportProblemsAt(0);
    if (options_.on_run) options_.on_run(*run_);
  }

  void Report(std::size_t test) const {
    ASSERT_TRUE(run_);
    const Result& result = run_->results.at(positions_.at(test));
    for (const auto& [name, value] : PropertiesOf(result))
      testing::Test::RecordProperty(name, value);
    ReportProblemsAt(positions_[test]);
    const Verdict verdict = result.outcome.verdict;
    if (verdict == Verdict::kPass || verdict == Verdict::kWarn) return;
    const std::string text = Printable(fmt::format("{}: {}", NameOf(verdict), Explanation(result)));
    if (ExitCodeOf(verdict, run_->allow_unknown) == ExitCode::kOk) GTEST_SKIP() << text;
    ADD_FAILURE_AT(Printable(result.location.file).c_str(), result.location.line) << text;
  }

 private:
  void ReportProblemsAt(std::size_t position) const {
    const auto [first, last] = problems_.equal_range(position);
    for (auto problem = first; problem != last; ++problem) {
      ADD_FAILURE_AT("glgate", -1) << "no decision: " << Printable(problem->second);
    }
  }

  Gate gate_;
  GtestGateOptions options_;
  std::vector<const testing::TestInfo*> infos_;
  std::vector<std::size_t> positions_;  // of each test in run_->results
  std::optional<Run> run_;
  std::multimap<std::size_t, std::string> problems_;  // by the position of the test that shows each
  bool is_new_run_ = false;
};

class VerdictTest : public testing::Test {
 public:
  VerdictTest(const GateListener& listener, std::size_t test) : listener_(listener), test_(test) {}

 private:
  void TestBody() override { listener_.Report(test_); }

  const GateListener& listener_;
  std::size_t test_;
};

void GateListener::RegisterTests() {
  for (std::size_t i = 0; i < gate_.size(); ++i) {
    const TestName name = gate_.NameOf(i);
    const Location& row = gate_.RowOf(i);
    infos_.push_back(testing::RegisterTest(SuiteName(name).c_str(), name.key.c_str(), nullptr,
                                           nullptr, Printable(row.file).c_str(), row.line,
                                           [this, i] { return new VerdictTest(*this, i); }));
  }
}

}  // namespace

void RegisterGate(Gate gate, GtestGateOptions options) {
  auto listener = std::make_unique<GateListener>(std::move(gate), std::move(options));
  listener->RegisterTests();
  testing::UnitTest::GetInstance()->listeners().Append(listener.release());
}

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

}  // namespace glgate
