#include "cases/proofs/limits/shaders.h"

#include <fmt/core.h>

#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

constexpr int kMaxSlots = 1024;

// Not white or black, which a broken shader tends to give.
constexpr Rgba kCleanTally = {64, 128, 192, 255};

}  // namespace

SolidProgram::SolidProgram(const LiveContext& context)
    : gl_(&context.gl),
      program_(context,
               {.fragment = "uniform vec4 color;\nvoid main() { frag_color = color; }\n"}) {}

void SolidProgram::SetColor(const Rgba& color) const {
  gl_->Uniform4fv(program_.Uniform("color"), 1, ToVec4(color).data());
}

void RequireFewSlots(int slots) {
  if (slots > kMaxSlots) throw OutOfReach(kMaxSlots, "glgate tries no more slots than that");
}

std::string ForEachSlot(int first, int end, std::string_view line) {
  RequireFewSlots(end);
  std::string text;
  for (int slot = first; slot < end; ++slot) {
    text += fmt::format(fmt::runtime(line), slot, Literal(Mark(slot))) + '\n';
  }
  return text;
}

std::string TallyFunction(int first, int end, std::string_view slot) {
  const std::string line = fmt::format("  miss = max(miss, abs({} - {{1}}));", slot);
  return fmt::format("vec4 tally() {{\n  vec4 miss = vec4(0.0);\n{}  return {} - miss;\n}}\n",
                     ForEachSlot(first, end, line), Literal(kCleanTally));
}

ProgramSource TallyIn(GLenum stage, const std::string& tally) {
  if (stage == GL_FRAGMENT_SHADER) {
    return {.fragment = kBestPrecision + tally + "void main() { frag_color = tally(); }\n"};
  }
  return {.vertex = kBestPrecision + tally + R"(
ATTRIBUTE vec4 position;
VARYING vec4 color;
void main() {
  gl_Position = position;
  color = tally();
}
)",
          .fragment = kShowColor};
}

void ExpectCleanTally(const Gl& gl, const RenderTarget& target, std::string_view noun) {
  gl.DrawArrays(GL_TRIANGLE_STRIP, 0, FullScreenQuad::kVertices);
  const Rgba color = target.Read().front();
  if (Resembles(color, kCleanTally)) return;
  ThrowWrongColor(fmt::format("the colour made from every {}", noun), color, kCleanTally);
}

}  // namespace glgate
