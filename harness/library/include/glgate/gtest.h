// glgate in your own GoogleTest program. All that touches GoogleTest is inline here, so it runs on
// the program's own copy, of version 1.12 or later.
#pragma once

#include <glgate/detail/gtest_adapter.h>
#include <glgate/glgate.h>
#include <glgate/testing.h>
#include <gtest/gtest.h>

#include <memory>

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

// Adds the tests of `glgate check`, with the same names and verdicts. Drivers run in glgate-probe,
// and are asked only for the tests that the filter and the shard select. Call it once, between
// InitGoogleTest and RUN_ALL_TESTS. Throws Error for a bad file or option.
inline void RegisterGateTests(const GateSetup& setup) {
  detail::RegisterWithGoogleTest(std::make_unique<detail::GateTests>(setup));
}

}  // namespace glgate
