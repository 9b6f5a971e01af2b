#include "io/waivers/waiver_reader.h"

#include <gtest/gtest.h>

#include "io/text/errors_for_test.h"

namespace glgate {
namespace {

std::string WaiverFile(const std::string& line, const std::string& test = "limit/GL_MAX_SAMPLES") {
  return "waivers:\n  - test: " + test + "\n    reason: known\n    " + line;
}

TEST(WaiverReader, SpellsTestsAsTheGateDoes) {
  for (const auto& [written, key] : {std::pair("Limit/max_samples_ext", "limit/GL_MAX_SAMPLES"),
                                     {"extension/khr_debug", "extension/GL_KHR_debug"},
                                     {"proof/*", "proof/*"},
                                     {"'*'", "*"}}) {
    EXPECT_EQ(ParseWaivers(WaiverFile("", written), "f").at(0).test, key);
  }
  EXPECT_TRUE(ParseWaivers("waivers: []", "f").empty());
}

TEST(WaiverReader, RefusesWhatCouldCoverMoreThanWasMeant) {
  const Refusal refusals[] = {
      {"waivers:\n  - test: version/api", "2:5", "'reason' is missing"},
      {"waivers:\n  - {test: version/api, reason: ' '}", "2:33", "empty"},
      {"waivers:", "1:1", "has no value"},
      {"format: 1", "1:1", "'waivers' is missing"},
      {WaiverFile("", "GL_MAX_SAMPLES"), "2:11", "<kind>/<name>"},
      {WaiverFile("", "softpipe/gl/spec.limit/GL_MAX_SAMPLES"), "2:11", "<kind>/<name>"},
      {WaiverFile("", "limits/GL_MAX_SAMPLES"), "2:11", "did you mean limit?"},
      {WaiverFile("", "limit/GL_MAX_SAMPELS"), "2:11", "did you mean GL_MAX_SAMPLES?"},
      {WaiverFile("no_worse_than: 3", "version/api"), "4:5", "only limits, formats and cases"},
      {WaiverFile("no_worse_than: [1, 2]"), "4:20", "has 1 element"},
      {WaiverFile("renderer:"), "4:5", "has no value"},
      {WaiverFile("context: []"), "4:14", "empty"},
      {WaiverFile("verdict: unknown"), "4:14", "cannot be waived"},
      {WaiverFile("expires: 01/02/2027"), "4:14", "ambiguous"},
      {WaiverFile("expires: 2027-02-30"), "4:14", "no date"},
      {WaiverFile("expire: 2027-02-01"), "4:5", "did you mean expires?"},
      {WaiverFile("driver: '< 24,1'"), "4:13", "not a range"},
      {WaiverFile("driver: '=< 24'"), "4:13", "not a range"},
      {WaiverFile("driver: old"), "4:13", "not a range"}};
  for (const Refusal& refusal : refusals) {
    EXPECT_EQ(Misreported(refusal, [](const std::string& it) { ParseWaivers(it, "f"); }), "");
  }
}

}  // namespace
}  // namespace glgate
