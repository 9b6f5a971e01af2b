#include <gtest/gtest.h>

#include "gate/gate_for_test.h"
#include "judge/judge.h"

namespace glgate {
namespace {

using Requirements = GateTest;

TEST_F(Requirements, JudgesVersionsNamesAndExtensions) {
  Expect(
      {{"version: 4.1\nglsl: 410", "pass pass"},
       {"version: 4.10\nglsl: 4.2", "fail fail"},
       {"version: {gl: 4.0, gles: 9.0}", "pass"},
       {"renderer: geforce|RADEON\naccelerated: true", "pass pass"},
       {"renderer: ^adeon", "fail"},
       {"extensions: [khr_debug, GL_EXT_texture3D, GL_ACME_x, GL_ACME_y]", "pass fail pass fail"},
       {"forbid: [GL_KHR_debug, GL_EXT_texture3D]", "fail pass"},
       {"features: {a: [GL_ARB_sync, gl 3.2], b: [gles, gl-compat], c: {not: gl 4.2}}",
        "pass fail pass"},
       {"version: 1.0\ncases: [contract, proofs]", "pass skip skip"}});
}

TEST_F(Requirements, NeverTakesWhatWasNotRecordedForAbsent) {
  contexts = kBareEs;
  const std::string es = "context: gles\n";
  Expect({{es + "extensions: GL_KHR_debug\nforbid: GL_OES_mapbuffer", "unknown unknown"},
          {es + "features: {a: [GL_KHR_debug, gles 3.0], b: [GL_KHR_debug, gles 3.2]}",
           "pass unknown"},
          {es + "when: [{if: GL_KHR_debug, version: 3.2}]", "unknown"},
          {es + "accelerated: true\nframebuffer: {depth: 16}", "unknown unknown"}});
  const std::string partly_known = es + "version: 3.0\nglsl: 3.00";
  EXPECT_EQ(ExitCodeOf(Check({partly_known})), ExitCode::kUndecided);
  allow_unknown = true;
  EXPECT_EQ(ExitCodeOf(Check({partly_known})), ExitCode::kOk);
  EXPECT_EQ(ExitCodeOf(Check({es + "glsl: 3.00"})), ExitCode::kUndecided);
}

TEST_F(Requirements, MeetsAFramebufferWithOneFormat) {
  renderer = R"("pixel_formats": [{"depth": 24}, {"depth": 16, "stencil": 8}],)";
  Expect({{"framebuffer: {depth: 16, stencil: 8}", "pass"},
          {"framebuffer: {depth: 24, stencil: 8}", "fail"},
          {"framebuffer: {depth: 24}\nwhen: [{if: gl, framebuffer: {stencil: 8}}]", "fail"}});
}

TEST_F(Requirements, SkipsExtensionsOfAnotherPlatform) {
  renderer = R"("window_system": "EGL", "platform_extensions": ["EGL_KHR_image"],)";
  Expect({{"extensions: [EGL_KHR_image, EGL_KHR_debug, GLX_ARB_multisample]", "pass fail skip"}});
  EXPECT_EQ(ExitCodeOf(Check({"extensions: GLX_ARB_multisample"})), ExitCode::kUndecided);
}

TEST_F(Requirements, RefusesNamesThatWouldBeOneTest) {
  EXPECT_THROW(Check({"features: {a-b: gl, a_b: gles}"}), InputError);
}

TEST(Cases, AreSkippedWithoutAQuestionWhereTheirNeedsAreNotMet) {
  const RendererFacts renderer{
      .contexts = {{.kind = ContextKind::kGles, .values = {{&kVersionQuery, {"OpenGL ES 3.0"}}}}}};
  const Expectation expectation{
      .rules = {{std::make_shared<const Requirement>(Requirement{RunsCases{Kind::kProof}})}}};
  const CaseDeclaration cases[] = {
      {{Kind::kProof, "met"}, IfContext(ContextKind::kGles)},
      {{Kind::kProof, "not_met"}, IfContext(ContextKind::kGl)},
      {{Kind::kProof, "in_doubt"}, IfExtension(ResolveExtensionName("GL_KHR_debug"))},
      {{Kind::kContract, "not_asked_for"}}};
  const LiveAnswers answers;
  std::set<Question> questions;
  std::vector<std::string> skipped;
  for (const Check& check : ChecksOf(expectation, cases)) {
    const Outcome outcome =
        Judge(check, {renderer.contexts.data()}, {renderer, &answers, &questions}).outcome;
    if (outcome.verdict == Verdict::kSkip)
      skipped.push_back(check.key.name + ": " + outcome.detail);
  }
  EXPECT_EQ(skipped, std::vector<std::string>{"not_met: applies only if gl"});
  std::vector<std::string> asked;
  asked.reserve(questions.size());
  for (const Question& question : questions) asked.push_back(question.name);
  EXPECT_EQ(asked, (std::vector<std::string>{"proof/in_doubt", "proof/met"}));
}

}  // namespace
}  // namespace glgate
