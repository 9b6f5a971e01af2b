#include <gtest/gtest.h>

#include "gate/gate_for_test.h"

namespace glgate {
namespace {

using Waivers = GateTest;

TEST_F(Waivers, WaivesOnlyWhatAWaiverCovers) {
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

TEST_F(Waivers, NeverMatchesADriverWhoseVersionCannotBeRead) {
  contexts = kBareEs;
  waivers = "{test: version/api, driver: '< 99', reason: r}";
  EXPECT_EQ(Verdicts("context: gles\nversion: 3.1"), "fail");
}

}  // namespace
}  // namespace glgate
