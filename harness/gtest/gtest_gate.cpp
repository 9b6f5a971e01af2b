#include "gtest/gtest_gate.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include "base/text.h"
#include "base/utf8.h"
#include "io/results/result_file.h"

namespace glgate {
namespace {

void FailWith(const std::vector<std::string>& problems) {
  for (const std::string& problem : problems) ADD_FAILURE_AT("glgate", -1) << problem;
}

// Owned by GoogleTest. It runs the gate before the first test, and each test then reports its part.
class GateListener final : public testing::EmptyTestEventListener {
 public:
  GateListener(Gate gate, GtestGateOptions options)
      : gate_(std::move(gate)), options_(std::move(options)) {}

  void RegisterTests();

  void OnTestIterationStart(const testing::UnitTest& /*tests*/, int /*iteration*/) override {
    const std::string filter = GTEST_FLAG_GET(filter);
    std::vector<bool> will_run;
    for (const testing::TestInfo* info : infos_) will_run.push_back(info->should_run());
    const auto amend = [&](Run& run) {
      if (!options_.must_select_some || run.selection.count != 0 || gate_.size() == 0) return;
      run.problems.push_back(fmt::format(
          "the filter '{}' selects none of {}; --gtest_list_tests shows their names, such as {}",
          filter, Counted(gate_.size(), "test"), FullName(gate_.NameOf(gate_.size() - 1))));
    };
    is_new_run_ = latest_.Renew(gate_, will_run, filter, amend);
    for (std::int64_t done = 1; done != options_.repeats; ++done) {
      if (!latest_.Renew(gate_, will_run, filter, amend)) break;
    }
  }

  void OnTestIterationEnd(const testing::UnitTest& /*tests*/, int /*iteration*/) override {
    if (!is_new_run_) return;
    testing::Test::RecordProperty(kRunProperty, RunProperty(latest_.run()));
    FailWith(latest_.ProblemsShownByNoTest());
    if (options_.on_run) options_.on_run(latest_.run());
  }

  void Report(std::size_t test) const {
    const Result& result = latest_.ResultOf(test);
    for (const auto& [name, value] : PropertiesOf(result))
      testing::Test::RecordProperty(name, value);
    FailWith(latest_.ProblemsShownBy(test));
    const std::string text = GtestMessage(result);
    if (text.empty()) return;
    const ExitCode code = ExitCodeOf(result.outcome.verdict, latest_.run().allow_unknown);
    // GTEST_SKIP would name this file, not the YAML row.
    using Part = testing::TestPartResult;
    GTEST_MESSAGE_AT_(Printable(result.location.file).c_str(), result.location.line, text.c_str(),
                      code == ExitCode::kOk ? Part::kSkip : Part::kNonFatalFailure);
  }

 private:
  Gate gate_;
  GtestGateOptions options_;
  std::vector<const testing::TestInfo*> infos_;
  GtestRun latest_;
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
    infos_.push_back(testing::RegisterTest(SuiteName(name).c_str(), KeyText(name.key).c_str(),
                                           nullptr, nullptr, Printable(row.file).c_str(), row.line,
                                           [this, i] { return new VerdictTest(*this, i); }));
  }
}

}  // namespace

void RegisterGate(Gate gate, GtestGateOptions options) {
  auto listener = std::make_unique<GateListener>(std::move(gate), std::move(options));
  listener->RegisterTests();
  testing::UnitTest::GetInstance()->listeners().Append(listener.release());
}

}  // namespace glgate
