#include "fuzz.h"

#include "io/expectations/expectation_reader.h"
#include "io/snapshots/snapshot_json.h"
#include "judge/judge.h"
#include "report/renderer_list.h"

namespace glgate {

void UseSnapshot(const Snapshot& snapshot) {
  const std::string text = SnapshotText(snapshot);
  try {
    Require(SnapshotText(ParseSnapshot(text, "written")) == text);
  } catch (const InputError&) {
    Require(false);
  }
  RendererListText(snapshot);

  static const Expectation kExpectation = ExpectationReader().Parse(
      "{extends: baseline, version: 3.0, glsl: 130, accelerated: true, framebuffer: {depth: 24},"
      " extensions: [GL_ACME_x, EGL_KHR_image], features: {a: [GL_KHR_debug, gl 4.3]},"
      " limits: {GL_MAX_VIEWPORT_DIMS: GL_MAX_TEXTURE_SIZE / GL_MAX_SAMPLES}}",
      "expectation");
  static const std::vector<Check> kChecks = ChecksOf(kExpectation, {});
  for (const RendererFacts& renderer : snapshot.renderers) {
    for (const WantedContext& wanted : kExpectation.contexts) {
      const ChosenContext context = ChooseContext(wanted, {renderer});
      for (const Check& check : kChecks) Judge(check, context, {renderer});
    }
  }
}

}  // namespace glgate

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  try {
    glgate::Fuzz({data, size});
  } catch (const glgate::InputError& refusal) {
    glgate::Require(!refusal.diagnostics().empty());
  }
  return 0;
}
