// One draw that reads every vertex attribute, and one that reads every varying.

#include "cases/proofs/limits/shaders.h"
#include "cases/proofs/proof.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

// Attribute 0 is the position, without which nothing is drawn; each of the others is an array.
void UseAttributes(const Attempt& attempt) {
  const Gl& gl = attempt.gl;
  const Marks marks = attempt.marks.SharedByContexts();
  ProgramSource source = CheckingProgram(
      GL_VERTEX_SHADER, ForEachSlot(marks, 1, attempt.size, "ATTRIBUTE vec4 slot{0};") +
                            CheckFunction(marks, 1, attempt.size, "slot{0}"));
  std::vector<Vec4> values;
  for (int slot = 1; slot < attempt.size; ++slot) {
    source.attributes.push_back("slot" + std::to_string(slot));
    values.insert(values.end(), FullScreenQuad::kVertices, ToVec4(marks[slot]));
  }
  const Program program(attempt.context, source);
  const RenderTarget target(attempt.context, 1, 1);
  const FullScreenQuad quad(attempt.context);
  const GlObject buffer = NewBuffer(gl, GL_ARRAY_BUFFER, values);
  std::vector<Cleanup> attributes;
  for (int slot = 1; slot < attempt.size; ++slot) {
    const std::size_t first_byte = sizeof(Vec4) * FullScreenQuad::kVertices * (slot - 1);
    attributes.push_back(ScopedAttribute(gl, slot, 4, first_byte));
  }
  ExpectSlotsHoldMarks(attempt, program, target, "attribute");
}

void ExceedAttributes(const Attempt& attempt) {
  const GlObject array = NewVertexArrayIfAny(attempt.context);
  ExpectRefusal(attempt.gl, "glEnableVertexAttribArray", {GL_INVALID_VALUE},
                [&attempt] { attempt.gl.EnableVertexAttribArray(attempt.size - 1); });
}

// The varyings are vec4s, which pack without waste in every version. gl_Position does not count
// against the limit. A linker removes constant varyings and merges equal ones, so each component is
// multiplied by position.w, which is 1, and gets its own offset, which is too small to show.
void UseVaryings(const Attempt& attempt) {
  RequireSlotsWithinReach(attempt.size);
  const Marks marks = attempt.marks.SharedByContexts();
  const int vectors = attempt.size / 4;
  const std::string varyings = ForEachSlot(marks, 0, vectors, "VARYING vec4 slot{0};");
  ProgramSource source =
      CheckingProgram(GL_FRAGMENT_SHADER, varyings + CheckFunction(marks, 0, vectors, "slot{0}"));
  source.vertex =
      varyings + "ATTRIBUTE vec4 position;\nvoid main() {\n  gl_Position = position;\n" +
      ForEachSlot(marks, 0, vectors,
                  "  slot{0} = position.w * ({1} + (vec4(0, 1, 2, 3) + 4.0 * {0}.0) * 1e-6);") +
      "}\n";
  const Program program(attempt.context, source);
  const RenderTarget target(attempt.context, 1, 1);
  const FullScreenQuad quad(attempt.context);
  ExpectSlotsHoldMarks(attempt, program, target, "varying");
}

}  // namespace

std::vector<Case> ShaderInputProofs() {
  return LimitProofCases({
      {.limit = "GL_MAX_VERTEX_ATTRIBS",
       .use = UseAttributes,
       .exceed = ExceedAttributes,
       .needs = DrawingNeeds()},
      // A linker may accept more varyings, if it can make them fit.
      {.limit = "GL_MAX_VARYING_COMPONENTS",
       .use = UseVaryings,
       .step = 4,
       .needs = DrawingNeeds()},
  });
}

}  // namespace glgate
