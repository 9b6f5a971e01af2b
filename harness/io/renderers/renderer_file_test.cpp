#include "io/renderers/renderer_file.h"

#include <gtest/gtest.h>

#include "io/text/errors_for_test.h"

namespace glgate {
namespace {

std::vector<RendererSpec> ParsedRenderers(const std::string& text) {
  constexpr std::string_view kPlatforms[] = {"egl", "wgl"};
  return ParseRendererFile(text, "f", kPlatforms);
}

TEST(RendererFile, KeepsArgumentsAndValuesAsWritten) {
  const RendererSpec spec = ParsedRenderers(
      "renderers: [{name: my-board, platform: EGL, env: {A: 1.10, B: ''}, launcher: [ssh, 'a; b'],"
      " expect: mali}]")[0];
  EXPECT_EQ(spec.name, "my_board");
  EXPECT_EQ(spec.platform, "egl");
  EXPECT_EQ(spec.environment, (std::map<std::string, std::string>{{"A", "1.10"}, {"B", ""}}));
  EXPECT_EQ(spec.launcher, (std::vector<std::string>{"ssh", "a; b"}));
  EXPECT_TRUE(spec.expect->is_found_in("Mali-G52"));
}

TEST(RendererFile, RefusesWhatCouldReachTheWrongRenderer) {
  const Refusal refusals[] = {
      {"renderers: []", "1:1", "names no renderer"},
      {"renderers:\n- {platform: egl}", "2:3", "'name' is missing"},
      {"renderers:\n- {name: a, platform: vulkan}", "2:23", "expected one of egl, wgl"},
      {"renderers:\n- {name: a, expects: b}", "2:13", "did you mean expect?"},
      {"renderers:\n- {name: a, expect: ''}", "2:21", "empty"},
      {"renderers:\n- {name: a, env: {A: }}", "2:19", "has no value"},
      {"renderers:\n- {name: a, launcher: ssh board}", "2:23", "as a list"}};
  for (const Refusal& refusal : refusals) EXPECT_EQ(Misreported(refusal, ParsedRenderers), "");
}

}  // namespace
}  // namespace glgate
