// glgate in your own GoogleTest program. All that touches GoogleTest is inline here, so it runs on
// the program's own copy, of version 1.12 or later.
#pragma once

#include <glgate/glgate.h>
#include <glgate/testing.h>
#include <gtest/gtest.h>

// Ends the test, or SetUp, unless the glgate::Assessment is met. It skips where a requirement is
// unmet or none applies, and fails where one could not be checked; both give the reason.
#define GLGATE_REQUIRE(assessment)                                          \
  do {                                                                      \
    const ::glgate::Assessment glgate_assessment = (assessment);            \
    if (glgate_assessment.grade() == ::glgate::Grade::kUnknown) {           \
      GTEST_FAIL() << glgate_assessment.Text();                             \
    }                                                                       \
    if (!glgate_assessment.met()) GTEST_SKIP() << glgate_assessment.Text(); \
  } while (false)

namespace glgate {
namespace detail {

inline void Tell(const TestReport& report) {
  for (const auto& [name, value] : report.properties) testing::Test::RecordProperty(name, value);
  for (const std::string& failure : report.failures) {
    ADD_FAILURE_AT(report.file.c_str(), report.line) << failure;
  }
  if (!report.skip_reason.empty()) GTEST_SKIP() << report.skip_reason;
}

class GateTest : public testing::Test {
 public:
  GateTest(const GateTests& tests, std::size_t index) : tests_(tests), index_(index) {}

 private:
  void TestBody() override { Tell(tests_.ReportOf(index_)); }

  const GateTests& tests_;
  std::size_t index_;
};

class GateDriver : public testing::EmptyTestEventListener {
 public:
  explicit GateDriver(const GateSetup& setup) : tests_(setup) {
    for (const TestEntry& entry : tests_.Entries()) {
      infos_.push_back(testing::RegisterTest(
          entry.suite.c_str(), entry.name.c_str(), nullptr, nullptr, entry.file.c_str(), entry.line,
          [this, index = infos_.size()] { return new GateTest(tests_, index); }));
    }
  }

 private:
  void OnTestIterationStart(const testing::UnitTest& /*all*/, int /*iteration*/) override {
    std::vector<bool> will_run;
    will_run.reserve(infos_.size());
    for (const testing::TestInfo* info : infos_) will_run.push_back(info->should_run());
    of_run_ = tests_.Execute(will_run, GTEST_FLAG_GET(filter));
  }
  void OnTestIterationEnd(const testing::UnitTest& /*all*/, int /*iteration*/) override {
    Tell(of_run_);
  }

  GateTests tests_;
  std::vector<const testing::TestInfo*> infos_;
  TestReport of_run_;
};

}  // namespace detail

// Adds the tests of `glgate check`, with the same names and verdicts. Drivers run in glgate-probe,
// and are asked only for the tests that the filter and the shard select. Call it once, between
// InitGoogleTest and RUN_ALL_TESTS. Throws Error for a bad file or option.
inline void RegisterGateTests(const GateSetup& setup) {
  testing::UnitTest::GetInstance()->listeners().Append(new detail::GateDriver(setup));
}

}  // namespace glgate
