#include "base/text.h"
#include "fuzz.h"
#include "io/renderers/renderer_file.h"
#include "io/text/text_file.h"
#include "io/waivers/waiver_reader.h"
#include "judge/lint.h"
#include "judge/waivers.h"

namespace glgate {

void Fuzz(std::string_view input) {
  const std::string text = DecodeText(std::string(input), "input");
  if (Contains(text, "renderers")) {
    constexpr std::string_view kPlatforms[] = {"egl", "egl-surfaceless", "wgl"};
    for (const RendererSpec& spec : ParseRendererFile(text, "input", kPlatforms)) {
      Require(!spec.name.empty());
    }
    return;
  }
  const std::vector<Waiver> waivers = ParseWaivers(text, "input");
  LintWaivers(waivers, {});
  Result result{{"example", ContextKind::kGlCore, "e", {Kind::kLimit, "GL_MAX_SAMPLES"}},
                {.verdict = Verdict::kFail, .value = {1}}};
  ApplyWaivers(waivers, {"2027-01-01", ContextKind::kGlCore, "22.3.6"}, result);
  Require(result.outcome.verdict == Verdict::kFail || result.outcome.verdict == Verdict::kWaived);
}

}  // namespace glgate
