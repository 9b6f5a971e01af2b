#include <gtest/gtest.h>

#include "gate/gate_for_test.h"

namespace glgate {
namespace {

using Conclusion = GateTest;

TEST_F(Conclusion, FindsStaleAndUnusedWaivers) {
  const std::string one_fails = "limits: {GL_MAX_SAMPLES: 4, GL_MAX_TEXTURE_SIZE: 1}";
  const std::string none_fails = "limits: {GL_MAX_SAMPLES: 1, GL_MAX_TEXTURE_SIZE: 1}";
  waivers = "{test: limit/GL_MAX_SAMPLES, reason: r}";
  EXPECT_EQ(Verdicts(none_fails), "stale pass");
  EXPECT_EQ(ExitCodeOf(Check({none_fails})), ExitCode::kFailed);
  EXPECT_EQ(ExitCodeOf(Check({none_fails, one_fails})), ExitCode::kOk);
  EXPECT_TRUE(Check({"version: 3.3"}).waivers.at(0).is_unused);

  waivers = "{test: 'limit/*', reason: r}";
  Expect({{one_fails, "waived pass"}, {none_fails, "stale stale"}});
  without_context_test = true;  // no longer a whole run
  EXPECT_EQ(Verdicts(none_fails), "pass pass");
}

}  // namespace
}  // namespace glgate
