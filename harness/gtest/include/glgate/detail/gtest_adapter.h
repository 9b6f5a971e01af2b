// Turns a gate's verdicts into GoogleTest tests, in `glgate check` and in a user's program alike.
// It is all inline, so it runs on whichever GoogleTest the program has. Not for use by other
// programs.
#pragma once

#include <glgate/detail/test_report.h>
#include <gtest/gtest.h>

#include <memory>
#include <utility>
#include <vector>

namespace glgate::detail {

inline void Tell(const TestReport& report) {
  for (const auto& [name, value] : report.properties) testing::Test::RecordProperty(name, value);
  for (const std::string& failure : report.failures) {
    ADD_FAILURE_AT(report.file.c_str(), report.line) << failure;
  }
  if (report.skip_reason.empty()) return;
  // GTEST_SKIP would name this file instead of the YAML line.
  GTEST_MESSAGE_AT_(report.file.c_str(), report.line, report.skip_reason.c_str(),
                    testing::TestPartResult::kSkip);
}

// Runs the whole gate before GoogleTest's first test, so that drivers are asked side by side. Each
// test then only reports its verdict. `Tests` has the members of GateTests in <glgate/testing.h>.
template <typename Tests>
class GateListener : public testing::EmptyTestEventListener {
 public:
  explicit GateListener(std::unique_ptr<Tests> tests) : tests_(std::move(tests)) {
    for (const TestEntry& entry : tests_->Entries()) {
      infos_.push_back(testing::RegisterTest(
          entry.suite.c_str(), entry.name.c_str(), nullptr, nullptr, entry.file.c_str(), entry.line,
          [this, index = infos_.size()] { return new VerdictTest(*tests_, index); }));
    }
  }

 private:
  class VerdictTest : public testing::Test {
   public:
    VerdictTest(const Tests& tests, std::size_t index) : tests_(tests), index_(index) {}

   private:
    void TestBody() override { Tell(tests_.ReportOf(index_)); }

    const Tests& tests_;
    std::size_t index_;
  };

  void OnTestIterationStart(const testing::UnitTest& /*all*/, int /*iteration*/) override {
    std::vector<bool> will_run;
    will_run.reserve(infos_.size());
    for (const testing::TestInfo* info : infos_) will_run.push_back(info->should_run());
    of_run_ = tests_->Execute(will_run, GTEST_FLAG_GET(filter));
  }

  void OnTestIterationEnd(const testing::UnitTest& /*all*/, int /*iteration*/) override {
    Tell(of_run_);
  }

  std::unique_ptr<Tests> tests_;
  std::vector<const testing::TestInfo*> infos_;
  TestReport of_run_;
};

// GoogleTest takes ownership of the listener, and so of `tests`.
template <typename Tests>
void RegisterWithGoogleTest(std::unique_ptr<Tests> tests) {
  testing::UnitTest::GetInstance()->listeners().Append(new GateListener<Tests>(std::move(tests)));
}

}  // namespace glgate::detail
