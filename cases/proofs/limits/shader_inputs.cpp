// Every vertex attribute, and every varying, feeding one colour.

#include "cases/proofs/limits/shaders.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

// Attribute 0 is the position, without which nothing is drawn; each of the others is an array.
void UseAttributes(const Trial& trial) {
  const Gl& gl = trial.gl;
  ProgramSource source =
      TallyIn(GL_VERTEX_SHADER, ForEachSlot(1, trial.size, "ATTRIBUTE vec4 slot{0};") +
                                    TallyFunction(1, trial.size, "slot{0}"));
  std::vector<Vec4> marks;
  for (int slot = 1; slot < trial.size; ++slot) {
    source.attributes.push_back("slot" + std::to_string(slot));
    marks.insert(marks.end(), FullScreenQuad::kVertices, ToVec4(Mark(slot)));
  }
  const Program program(trial.context, source);
  const RenderTarget target(trial.context, 1, 1);
  const FullScreenQuad quad(trial.context);
  const GlObject buffer = NewBuffer(gl, GL_ARRAY_BUFFER, marks);
  std::vector<Cleanup> attributes;
  for (int slot = 1; slot < trial.size; ++slot) {
    const std::size_t first_byte = sizeof(Vec4) * FullScreenQuad::kVertices * (slot - 1);
    attributes.push_back(ScopedAttribute(gl, slot, 4, first_byte));
  }
  ExpectCleanTally(gl, target, "attribute");
}

void ExceedAttributes(const Trial& trial) {
  const GlObject array = NewVertexArrayIfAny(trial.context);
  trial.gl.EnableVertexAttribArray(trial.size - 1);
  ExpectRefusal(trial.gl, "glEnableVertexAttribArray", {GL_INVALID_VALUE});
}

// Whole vec4s pack in every version. gl_Position does not count, and no other built-in is used.
// A linker folds constants away and merges equal components, so each value depends on an
// attribute, whose w is 1, and has an offset of its own that is too small to show.
void UseVaryings(const Trial& trial) {
  RequireFewSlots(trial.size);
  const int vectors = trial.size / 4;
  const std::string varyings = ForEachSlot(0, vectors, "VARYING vec4 slot{0};");
  ProgramSource source =
      TallyIn(GL_FRAGMENT_SHADER, varyings + TallyFunction(0, vectors, "slot{0}"));
  source.vertex =
      varyings + "ATTRIBUTE vec4 position;\nvoid main() {\n  gl_Position = position;\n" +
      ForEachSlot(0, vectors,
                  "  slot{0} = position.w * ({1} + (vec4(0, 1, 2, 3) + 4.0 * {0}.0) * 1e-6);") +
      "}\n";
  const Program program(trial.context, source);
  const RenderTarget target(trial.context, 1, 1);
  const FullScreenQuad quad(trial.context);
  ExpectCleanTally(trial.gl, target, "varying");
}

constexpr LimitProof kAttributes{"GL_MAX_VERTEX_ATTRIBS", UseAttributes, ExceedAttributes};
// A linker may take more, if it can make them fit.
constexpr LimitProof kVaryings{.limit = "GL_MAX_VARYING_COMPONENTS", .use = UseVaryings, .step = 4};

}  // namespace

std::vector<Case> ShaderInputProofs() { return {ProofOf<kAttributes>(), ProofOf<kVaryings>()}; }

}  // namespace glgate
