#include "cases/proofs/limits/shaders.h"

#include "base/fmt.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

constexpr int kMaxSlots = 1024;

}  // namespace

SolidProgram::SolidProgram(const LiveContext& context)
    : gl_(&context.gl),
      program_(context,
               {.fragment = "uniform vec4 color;\nvoid main() { frag_color = color; }\n"}) {}

void SolidProgram::SetColor(const Rgba& color) const {
  gl_->Uniform4fv(program_.Uniform("color"), 1, ToVec4(color).data());
}

void RequireSlotsWithinReach(int slots) {
  if (slots <= kMaxSlots) return;
  throw OutOfReach(kMaxSlots, fmt::format("glgate tries at most {}", kMaxSlots));
}

std::string ForEachSlot(const Marks& marks, int first, int end, std::string_view line) {
  RequireSlotsWithinReach(end);
  std::string text;
  for (int slot = first; slot < end; ++slot) {
    text += fmt::format(fmt::runtime(line), slot, GlslLiteral(marks[slot])) + '\n';
  }
  return text;
}

std::string CheckFunction(const Marks& marks, int first, int end, std::string_view slot) {
  const std::string line = fmt::format("  miss = max(miss, abs({} - {{1}}));", slot);
  return fmt::format(
      "uniform vec4 success;\n"
      "vec4 check() {{\n  vec4 miss = vec4(0.0);\n{}  return success - miss;\n}}\n",
      ForEachSlot(marks, first, end, line));
}

ProgramSource CheckingProgram(GLenum stage, const std::string& glsl) {
  if (stage == GL_FRAGMENT_SHADER) {
    return {.fragment = kBestPrecision + glsl + "void main() { frag_color = check(); }\n"};
  }
  return {.vertex = kBestPrecision + glsl + R"(
ATTRIBUTE vec4 position;
VARYING vec4 color;
void main() {
  gl_Position = position;
  color = check();
}
)",
          .fragment = kShowColor};
}

void ExpectSlotsHoldMarks(const Attempt& attempt, const Program& program,
                          const RenderTarget& target, std::string_view noun) {
  const Rgba expected = attempt.marks[0];
  attempt.gl.Uniform4fv(program.Uniform("success"), 1, ToVec4(expected).data());
  ExpectCleared(attempt.context, target.Read());
  attempt.gl.DrawArrays(GL_TRIANGLE_STRIP, 0, FullScreenQuad::kVertices);
  const Rgba color = target.Read().front();
  if (!IsWrongColor(attempt.context, color, expected)) return;
  ThrowWrongColor(fmt::format("the colour made from every {}", noun), color, expected);
}

}  // namespace glgate
