#include "io/expectations/expectation_reader.h"

#include <gtest/gtest.h>

#include "io/text/errors_for_test.h"

namespace glgate {
namespace {

Expectation ParsedExpectation(const std::string& text) {
  return ExpectationReader().Parse(text, "f");
}

std::string ContextsText(const std::string& text) {
  std::string names;
  for (const WantedContext it : ParsedExpectation(text).contexts) {
    names += std::string(NameOf(it.kind)) + (it.if_offered ? "? " : " ");
  }
  return names;
}

TEST(ExpectationReader, ChoosesContexts) {
  EXPECT_EQ(ContextsText("version: 3.3"), "gl ");
  EXPECT_EQ(ContextsText("context: [GL_Core, all]"), "gl-core gl-compat? gles? ");
  EXPECT_EQ(ContextsText("extends: [spec/gl-3.3, spec/gles-3.0]"), "gl gles ");
  EXPECT_EQ(ContextsText("extends: baseline\ncontext: gles"), "gles ");
}

TEST(ExpectationReader, NamesAFileAfterItsStem) {
  EXPECT_EQ(ExpectationReader().Parse("version: 3.3", "a b/my-engine.v2.yaml").name,
            "my_engine_v2");
  EXPECT_EQ(ParsedExpectation("extends: baseline").name, "f");
}

TEST(ExpectationReader, GivesEveryErrorAtOnceInTheOrderOfTheLines) {
  EXPECT_EQ(
      ErrorsOf([] {
        ParsedExpectation("limits:\n  GL_MAX_TEXURE_SIZE: 1\n  GL_MAX_SAMPLES:\nverison: 3.3\n");
      }),
      "f:2:3: error: unknown limit 'GL_MAX_TEXURE_SIZE'; did you mean GL_MAX_TEXTURE_SIZE?\n"
      "f:3:3: error: 'GL_MAX_SAMPLES' has no value\n"
      "f:4:1: error: unknown key 'verison'; did you mean version?");
}

TEST(ExpectationReader, RefusesWhatIsAmbiguousOrWouldWeakenTheGate) {
  const auto bound = [](const std::string& text) { return "limits:\n  GL_MAX_SAMPLES: " + text; };
  const Refusal refusals[] = {
      {"", "1:1", "requires nothing"},
      {"name: a\nextensions: []", "1:1", "requires nothing"},
      {"accelerated: false", "1:1", "requires nothing"},
      {"format: 2\nnew_key: 1", "1:9", "newer"},
      {"extensions:\nversion: 3.3", "1:1", "'extensions' has no value"},
      {"extensions:\n  - GL_KHR_debug\n  -\n", "3", "no value"},
      {"extensions: GL_KHR_debug GL_ARB_sync", "1:13", "not one extension's name"},
      {"version: 3,3", "1:10", "not a comma"},
      {"glsl: 33", "1:7", "not a version"},
      {"context: vulkan", "1:10", "expected one of"},
      {"context: []", "1:10", "names no context"},
      {"renderer: (a", "1:11", "bad regular expression"},
      {"renderer: Radeon|", "1:11", "matches every renderer"},
      {"forbid: GL_KHR_debgu", "1:9", "did you mean GL_KHR_debug?"},
      {"features: {a: {not: GL_ACME_x}}", "1:21", "private_extensions"},
      {"features: {a: []}", "1:15", "no condition"},
      {"features: {a: {all: [gl], not: gles}}", "1:15", "one key"},
      {"when:\n  - {if: GL_ACME_x, version: 3.3}", "2:10", "private_extensions"},
      {"when:\n  - {if: gl3.1, version: 3.3}", "2:10", "`gl 3.1`"},
      {"when:\n  - {version: 3.3}", "2:5", "'if' is missing"},
      {"when:\n  - if: gles\nversion: 3.0", "2:5", "requires nothing"},
      {"when:\n  - {if: gl, context: gles}", "2:14", "unknown key 'context'"},
      {"extends: spec/gl-3.4", "1:10", "neither a file nor a shipped"},
      {"framebuffer: {depth: -1}", "1:22", "from 0"},
      {"cases: [contract, prooofs]", "1:19", "did you mean proofs?"},
      {bound("16,384"), "2:19", "ambiguous"},
      {bound("16.384"), "2:19", "ambiguous"},
      {bound("4-16"), "2:19", "the dash would subtract"},
      {bound("-8 - 7"), "2:19", "the dash would subtract"},
      {bound("4/16"), "2:19", "comes to 0.25"},
      {bound("010"), "2:19", "octal"},
      {bound(".nan"), "2:19", "not a finite number"},
      {bound("4.5"), "2:19", "not a whole number"},
      {bound("[16,384]"), "2:19", "has 1 element"},
      {bound("{source: a}"), "2:19", "needs `min`"},
      {bound("{min: 4, max: 2}"), "2:19", "min is above max"},
      {bound("{includes: [1, 2]}"), "2:20", "not a range"},
      {bound("{min: 4, advisory: maybe}"), "2:38", "true or false"},
      {bound("GL_MAX_SAMPLES"), "2:19", "its own bound"},
      {"limits: {GL_POINT_SIZE_RANGE: [8, 1]}", "1:31", "[low, high]"},
      {"limits: {GL_POINT_SIZE_RANGE: {min: 8}}", "1:37", "is a range"}};
  for (const Refusal& refusal : refusals) EXPECT_EQ(Misreported(refusal, ParsedExpectation), "");
}

TEST(ExpectationReader, WarnsOfARequiredExtensionThatTheRegistryLacks) {
  ExpectationReader reader;
  reader.Parse("private_extensions: GL_ACME_x\nextensions: [GL_ACME_x, GL_KHR_debgu, khr_debug]",
               "f");
  ASSERT_EQ(reader.warnings().size(), 1U);
  EXPECT_EQ(DiagnosticText(reader.warnings()[0]),
            "f:2:25: warning: the registry does not know GL_KHR_debgu; did you mean GL_KHR_debug?");
}

}  // namespace
}  // namespace glgate
