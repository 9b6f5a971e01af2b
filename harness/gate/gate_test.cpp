// From files to verdicts, on recorded facts: judging is the same for a live driver.

#include "gate/gate.h"

#include <gtest/gtest.h>

#include <deque>
#include <fstream>

#include "os/files.h"

namespace glgate {
namespace {

constexpr char kCore[] = R"({"context": "gl-core",
  "strings": {"GL_RENDERER": "Radeon", "GL_VERSION": "4.1 Mesa 24.1.3", "GL_SHADING_LANGUAGE_VERSION": "4.10"},
  "extensions": ["GL_KHR_debug", "GL_EXT_texture3D_plus", "GL_ACME_x"],
  "limits": {"GL_MAX_TEXTURE_SIZE": 8192, "GL_MAX_RENDERBUFFER_SIZE": 4096, "GL_MAX_SAMPLES": 2,
    "GL_MAX_VIEWPORT_DIMS": [8192, 4096], "GL_ALIASED_LINE_WIDTH_RANGE": [1, 7.5],
    "GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT": 64, "GL_MAX_VERTEX_UNIFORM_VECTORS": 256,
    "GL_MAX_FRAGMENT_UNIFORM_VECTORS": 256, "GL_MAX_FRAGMENT_UNIFORM_COMPONENTS": 512},
  "failed": {"GL_MAX_DRAW_BUFFERS": {"verdict": "fail", "reason": "GL_INVALID_ENUM"},
    "GL_MAX_VERTEX_ATTRIBS": {"verdict": "crash", "reason": "SIGSEGV"}}})";
constexpr char kBareEs[] = R"({"context": "gles", "strings": {"GL_VERSION": "OpenGL ES 3.0"}})";

std::string Refused(const std::string& kind, const std::string& verdict = "fail") {
  return R"({"context": ")" + kind + R"(", "refused": {"verdict": ")" + verdict + R"("}})";
}

class GateTest : public testing::Test {
 protected:
  std::string File(const std::string& text) {
    std::ofstream(files_.emplace_back().path()) << text;
    return files_.back().path();
  }

  glgate::Run Check(const std::vector<std::string>& expectations) {
    GateOptions options{.cases = {{{Kind::kContract, "a"}}, {{Kind::kProof, "b"}}},
                        .allow_unknown = allow_unknown};
    for (const std::string& text : expectations) {
      options.expectations.push_back(
          File("name: e" + std::to_string(options.expectations.size()) + '\n' + text));
    }
    if (!waivers.empty()) options.waiver_files = {File("waivers: [" + waivers + ']')};
    options.renderers.snapshots = {File(R"({"renderers": [{"name": "gpu", )" + renderer +
                                        R"("contexts": [)" + contexts + "]}]}")};
    Gate gate(options);
    std::vector<Selected> selected(gate.size(), Selected::kYes);
    if (without_context_test) selected[0] = Selected::kNo;
    return gate.Execute(selected, 0, 1);
  }

  // The verdicts of the tests whose key starts with `kind`, or of all but context/available.
  std::string Verdicts(const std::string& expectation, const std::string& kind = "") {
    std::string words;
    for (const Result& it : Check({expectation}).results) {
      if (kind.empty() ? it.name.key == ContextKey() : !KeyText(it.name.key).starts_with(kind))
        continue;
      words += (words.empty() ? "" : " ") + std::string(NameOf(it.outcome.verdict));
    }
    return words;
  }

  void Expect(std::initializer_list<std::pair<std::string, const char*>> cases) {
    for (const auto& [text, verdicts] : cases) EXPECT_EQ(Verdicts(text), verdicts) << text;
  }

  std::string contexts = kCore;
  std::string renderer;
  std::string waivers;
  bool allow_unknown = false;
  bool without_context_test = false;

 private:
  std::deque<os::TemporaryFile> files_;
};

TEST_F(GateTest, JudgesVersionsNamesAndExtensions) {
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

TEST_F(GateTest, JudgesEachLimitInItsOwnDirection) {
  const auto limit = [](const std::string& row) { return "limits: {" + row + '}'; };
  Expect({{limit("GL_MAX_TEXTURE_SIZE: 8192"), "pass"},
          {limit("GL_MAX_TEXTURE_SIZE: 8193"), "fail"},
          {limit("GL_MAX_TEXTURE_SIZE: {max: 4096}"), "fail"},
          {limit("GL_MAX_TEXTURE_SIZE: {min: 8193, advisory: true}"), "warn"},
          {limit("GL_MAX_TEXTURE_SIZE: [{min: 9000}, {min: 9999, advisory: true}]"), "fail"},
          {limit("GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT: 256"), "pass"},
          {limit("GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT: 32"), "fail"},
          {limit("GL_MAX_VIEWPORT_DIMS: [8192, 4096]"), "pass"},
          {limit("GL_MAX_VIEWPORT_DIMS: 8192"), "fail"},
          {limit("GL_ALIASED_LINE_WIDTH_RANGE: [1, 7.5]"), "pass"},
          {limit("GL_ALIASED_LINE_WIDTH_RANGE: {includes: [0.5, 4]}"), "fail"},
          {limit("GL_MAX_RENDERBUFFER_SIZE: GL_MAX_TEXTURE_SIZE / 2"), "pass"},
          {limit("GL_MAX_RENDERBUFFER_SIZE: GL_MAX_TEXTURE_SIZE"), "fail"},
          {limit("GL_MAX_RENDERBUFFER_SIZE: GL_MAX_3D_TEXTURE_SIZE"), "unknown"},
          {limit("GL_MAX_3D_TEXTURE_SIZE: 0"), "unknown"},
          {limit("GL_MAX_LIGHTS: 0"), "fail"},
          {limit("GL_MAX_DRAW_BUFFERS: 0"), "fail"},
          {limit("GL_MAX_VERTEX_ATTRIBS: 0"), "crash"}});
}

TEST_F(GateTest, LetsATwinAnswerOnlyForALimitThatWasNotRecorded) {
  Expect({{"limits: {GL_MAX_VERTEX_UNIFORM_COMPONENTS: 1024}", "pass"},
          {"limits: {GL_MAX_VERTEX_UNIFORM_COMPONENTS: 1025}", "fail"},
          {"limits: {GL_MAX_FRAGMENT_UNIFORM_COMPONENTS: 1024}", "fail"}});
}

TEST_F(GateTest, AddsRequirementsUpUnlessABoundOverrides) {
  const std::string parent = "extends: " + File("version: 4.2\nlimits: {GL_MAX_SAMPLES: 4}") + '\n';
  const std::string relaxed = "limits: {GL_MAX_SAMPLES: {min: 1, override: true}}";
  Expect({{parent + "version: 3.0\nlimits: {GL_MAX_SAMPLES: 1}", "fail fail"},
          {parent + relaxed, "fail pass"},
          {parent + "when: [{if: gl-core, " + relaxed + "}]", "fail pass"},
          {parent + "when: [{if: gles, " + relaxed + "}]", "fail fail"},
          {"when: [{if: gl, limits: {GL_MAX_SAMPLES: 4}}, {if: gl, " + relaxed + "}]", "fail"},
          {"when: [{if: gl, when: [{if: gl 4.2, version: 9.0}]}]", "skip"}});
}

TEST_F(GateTest, KeepsParentsOfTwoApisToTheirOwn) {
  contexts += std::string(",") + kBareEs;
  const std::string parents = "extends: [spec/gl-4.1, spec/gles-3.0]\n";
  EXPECT_EQ(Verdicts(parents, "version/api"), "pass pass");
  EXPECT_EQ(Verdicts(parents + "context: gles", "version/api"), "fail");
}

TEST_F(GateTest, NeverTakesWhatWasNotRecordedForAbsent) {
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

TEST_F(GateTest, TellsARefusedContextFromOneThatIsNotOffered) {
  EXPECT_EQ(Verdicts("context: [gl, gles]", "context"), "pass unknown");
  EXPECT_EQ(Verdicts("context: all", "context"), "pass skip skip");
  contexts += ',' + Refused("gl-compat") + ',' + Refused("gles");
  EXPECT_EQ(Verdicts("context: [gl, gl-compat, gles]", "context"), "pass fail fail");
  EXPECT_EQ(Verdicts("context: all", "context"), "pass skip skip");
  renderer = R"("apis": ["gl", "gles"],)";
  EXPECT_EQ(Verdicts("context: all", "context"), "pass skip fail");
}

TEST_F(GateTest, DoesNotHideACrashBehindTheOtherProfileOrAFilter) {
  contexts += ',' + Refused("gl-compat", "crash");
  EXPECT_EQ(Verdicts("version: 3.3", "context"), "crash");
  EXPECT_EQ(Verdicts("version: 3.3"), "skip");
  without_context_test = true;
  EXPECT_EQ(Verdicts("version: 3.3"), "crash");
}

TEST_F(GateTest, MeetsAFramebufferWithOneFormat) {
  renderer = R"("pixel_formats": [{"depth": 24}, {"depth": 16, "stencil": 8}],)";
  Expect({{"framebuffer: {depth: 16, stencil: 8}", "pass"},
          {"framebuffer: {depth: 24, stencil: 8}", "fail"},
          {"framebuffer: {depth: 24}\nwhen: [{if: gl, framebuffer: {stencil: 8}}]", "fail"}});
}

TEST_F(GateTest, SkipsExtensionsOfAnotherPlatform) {
  renderer = R"("window_system": "EGL", "platform_extensions": ["EGL_KHR_image"],)";
  Expect({{"extensions: [EGL_KHR_image, EGL_KHR_debug, GLX_ARB_multisample]", "pass fail skip"}});
  EXPECT_EQ(ExitCodeOf(Check({"extensions: GLX_ARB_multisample"})), ExitCode::kUndecided);
}

TEST_F(GateTest, RefusesNamesThatWouldBeOneTest) {
  EXPECT_THROW(Check({"features: {a-b: gl, a_b: gles}"}), InputError);
}

TEST_F(GateTest, WaivesOnlyWhatAWaiverCovers) {
  const std::pair<const char*, const char*> cases[] = {
      {"", "waived"},
      {"renderer: 'g*', context: gl-core", "waived"},
      {"renderer: other", "fail"},
      {"context: gles", "fail"},
      {"verdict: crash", "fail"},
      {"no_worse_than: 2", "waived"},
      {"no_worse_than: 3", "fail"},
      {"driver: '>= 24, < 24.2'", "waived"},
      {"driver: '< 24.1'", "fail"},
      {"expires: 2999-01-01", "waived"},
      {"expires: 2020-01-01", "fail"}};
  for (const auto& [keys, verdict] : cases) {
    waivers = std::string("{test: limit/GL_MAX_SAMPLES, reason: r, ") + keys + '}';
    EXPECT_EQ(Verdicts("limits: {GL_MAX_SAMPLES: 4}"), verdict) << keys;
  }
  waivers = "{test: 'limit/*', reason: r}";
  Expect({{"limits: {GL_MAX_VERTEX_ATTRIBS: 1, GL_MAX_3D_TEXTURE_SIZE: 1}", "crash unknown"}});
}

TEST_F(GateTest, NeverMatchesADriverWhoseVersionCannotBeRead) {
  contexts = kBareEs;
  waivers = "{test: version/api, driver: '< 99', reason: r}";
  EXPECT_EQ(Verdicts("context: gles\nversion: 3.1"), "fail");
}

TEST_F(GateTest, FindsStaleAndUnusedWaivers) {
  const std::string one_fails = "limits: {GL_MAX_SAMPLES: 4, GL_MAX_TEXTURE_SIZE: 1}";
  const std::string none_fails = "limits: {GL_MAX_SAMPLES: 1, GL_MAX_TEXTURE_SIZE: 1}";
  waivers = "{test: limit/GL_MAX_SAMPLES, reason: r}";
  EXPECT_EQ(Verdicts(none_fails), "stale pass");
  EXPECT_EQ(ExitCodeOf(Check({none_fails})), ExitCode::kFailed);
  EXPECT_EQ(ExitCodeOf(Check({none_fails, one_fails})), ExitCode::kOk);
  EXPECT_EQ(Check({"version: 3.3"}).notes.size(), 1U);

  waivers = "{test: 'limit/*', reason: r}";
  Expect({{one_fails, "waived pass"}, {none_fails, "stale stale"}});
  without_context_test = true;  // no longer a whole run
  EXPECT_EQ(Verdicts(none_fails), "pass pass");
}

}  // namespace
}  // namespace glgate
