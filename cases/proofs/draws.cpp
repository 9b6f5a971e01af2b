// Shows that drawing reaches a pixel at all. Every other proof that reads a result depends on it.
#include "cases/proofs/limits/shaders.h"
#include "cases/proofs/marks.h"
#include "cases/proofs/proof.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/errors.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

Outcome ProveDrawing(const LiveContext& context, const CaseOptions& /*options*/) {
  const SolidProgram program(context);
  const FullScreenQuad quad(context);
  const RenderTarget target(context, 1, 1);
  const Marks marks(DrawsKey().name, context.facts.kind);
  // An earlier run may have left one of the colours in memory, but not both.
  for (const Rgba& mark : {marks[0], marks[1]}) {
    program.SetColor(mark);
    quad.Draw();
    const Rgba color = target.Read().front();
    if (!IsWrongColor(context, color, mark)) continue;
    return {.verdict = Verdict::kFail,
            .found = ColorText(color),
            .required = "the colour that was drawn, " + ColorText(mark),
            .detail =
                "if nothing executes this GPU's commands, as on a no-op kernel shim, write "
                "`draws: false` in its renderer file"};
  }
  return {.verdict = Verdict::kPass};
}

}  // namespace

std::vector<Case> DrawingProofs() {
  return {ProofCase(DrawsKey().name, DrawingNeeds(), ProveDrawing, RunsAfter::kNothing)};
}

}  // namespace glgate
