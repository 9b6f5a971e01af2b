#include <gtest/gtest.h>

#include "gate/gate_for_test.h"

namespace glgate {
namespace {

using Contexts = GateTest;

TEST_F(Contexts, TellsARefusedContextFromOneThatIsNotOffered) {
  EXPECT_EQ(Verdicts("context: [gl, gles]", "context"), "pass unknown");
  EXPECT_EQ(Verdicts("context: all", "context"), "pass unknown unknown");
  renderer = R"("lists_all_contexts": true,)";
  EXPECT_EQ(Verdicts("context: all", "context"), "pass skip skip");
  renderer = "";
  contexts += ',' + Refused("gl-compat") + ',' + Refused("gles");
  EXPECT_EQ(Verdicts("context: [gl, gl-compat, gles]", "context"), "pass fail fail");
  EXPECT_EQ(Verdicts("context: all", "context"), "pass skip skip");
  renderer = R"("apis": ["gl", "gles"],)";
  EXPECT_EQ(Verdicts("context: all", "context"), "pass skip fail");
}

TEST_F(Contexts, DoesNotGuessTheHigherDesktopContextWithoutBothVersions) {
  contexts += R"(, {"context": "gl-compat", "extensions": ["GL_ARB_multitexture"]})";
  EXPECT_EQ(Verdicts("forbid: GL_ARB_multitexture", "context"), "unknown");
  EXPECT_EQ(Verdicts("context: gl-core\nforbid: GL_ARB_multitexture"), "pass");
}

}  // namespace
}  // namespace glgate
