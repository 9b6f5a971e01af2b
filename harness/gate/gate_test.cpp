#include <gtest/gtest.h>

#include "gate/gate_for_test.h"

namespace glgate {
namespace {

using Gates = GateTest;

TEST_F(Gates, AddsRequirementsUpUnlessABoundOverrides) {
  const std::string parent = "extends: " + File("version: 4.2\nlimits: {GL_MAX_SAMPLES: 4}") + '\n';
  const std::string relaxed = "limits: {GL_MAX_SAMPLES: {min: 1, override: true}}";
  Expect({{parent + "version: 3.0\nlimits: {GL_MAX_SAMPLES: 1}", "fail fail"},
          {parent + relaxed, "fail pass"},
          {parent + "when: [{if: gl-core, " + relaxed + "}]", "fail pass"},
          {parent + "when: [{if: gles, " + relaxed + "}]", "fail fail"},
          {"when: [{if: gl, limits: {GL_MAX_SAMPLES: 4}}, {if: gl, " + relaxed + "}]", "fail"},
          {"when: [{if: gl, when: [{if: gl 4.2, version: 9.0}]}]", "skip"}});
}

TEST_F(Gates, KeepsParentsOfTwoApisToTheirOwn) {
  contexts += std::string(",") + kBareEs;
  const std::string parents = "extends: [spec/gl-4.1, spec/gles-3.0]\n";
  EXPECT_EQ(Verdicts(parents, "version/api"), "pass pass");
  EXPECT_EQ(Verdicts(parents + "context: gles", "version/api"), "fail");
}

TEST_F(Gates, DoesNotHideACrashBehindTheOtherProfileOrAFilter) {
  contexts += ',' + Refused("gl-compat", "crash");
  EXPECT_EQ(Verdicts("version: 3.3", "context"), "crash");
  EXPECT_EQ(Verdicts("version: 3.3"), "skip");
  without_context_test = true;
  EXPECT_EQ(Verdicts("version: 3.3"), "crash");
}

}  // namespace
}  // namespace glgate
