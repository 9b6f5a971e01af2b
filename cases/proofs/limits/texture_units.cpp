// A different texture on every unit. One shader samples all units of a stage at once, and the
// combined units are sampled one by one.

#include <algorithm>

#include "base/fmt.h"
#include "cases/proofs/limits/shaders.h"
#include "cases/proofs/proof.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

// Gives each unit a texture whose only texel is the inverted mark of that unit.
std::vector<GlObject> BindMarkedTextures(const Attempt& attempt, const Marks& marks) {
  const Cleanup active([&attempt] { attempt.gl.ActiveTexture(GL_TEXTURE0); });
  std::vector<GlObject> textures;
  for (int unit = 0; unit < attempt.size; ++unit) {
    attempt.gl.ActiveTexture(GL_TEXTURE0 + unit);
    CheckError(attempt.gl, "glActiveTexture");
    const Rgba texel = Inverted(marks[unit]);
    textures.push_back(NewRgbaTexture(attempt.context, 1, 1, &texel));
  }
  return textures;
}

ProgramSource SamplingSource(const Attempt& attempt, GLenum stage) {
  const Marks marks = attempt.marks.SharedByContexts();
  return CheckingProgram(
      stage, ForEachSlot(marks, 0, attempt.size, "uniform sampler2D slot{0};") +
                 CheckFunction(marks, 0, attempt.size, "1.0 - TEXTURE_2D(slot{0}, vec2(0.5))"));
}

void AssignUnits(const Gl& gl, const Program& program, int samplers, int units) {
  for (int i = 0; i < samplers; ++i) {
    gl.Uniform1i(program.Uniform(fmt::format("slot{}", i)), i % units);
  }
}

void UseSamplers(const Attempt& attempt, GLenum stage) {
  const Program program(attempt.context, SamplingSource(attempt, stage));
  const RenderTarget target(attempt.context, 1, 1);
  const std::vector<GlObject> textures =
      BindMarkedTextures(attempt, attempt.marks.SharedByContexts());
  AssignUnits(attempt.gl, program, attempt.size, attempt.size);
  const FullScreenQuad quad(attempt.context);
  ExpectSlotsHoldMarks(attempt, program, target, "texture");
}

// A driver that cannot count the active samplers when it links may refuse the draw instead.
void ExceedSamplers(const Attempt& attempt, GLenum stage) {
  std::optional<Program> program;
  try {
    program.emplace(attempt.context, SamplingSource(attempt, stage));
  } catch (const BuildFailure&) {
    return;
  }
  const RenderTarget target(attempt.context, 1, 1);
  const int units = GetInteger(attempt.gl, GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS);
  AssignUnits(attempt.gl, *program, attempt.size, std::max(units, 1));
  const FullScreenQuad quad(attempt.context);
  ExpectRefusal(attempt.gl, "the program links, and drawing", {GL_INVALID_OPERATION},
                [&quad] { quad.Draw(); });
}

void UseEveryUnit(const Attempt& attempt) {
  RequireSlotsWithinReach(attempt.size);
  const Gl& gl = attempt.gl;
  const Program program(attempt.context,
                        {.fragment = "uniform sampler2D image;\nvoid main() { frag_color = "
                                     "1.0 - TEXTURE_2D(image, vec2(0.5)); }\n"});
  const RenderTarget target(attempt.context, 1, 1);
  const std::vector<GlObject> textures = BindMarkedTextures(attempt, attempt.marks);
  const FullScreenQuad quad(attempt.context);
  ExpectCleared(attempt.context, target.Read());
  for (int unit = 0; unit < attempt.size; ++unit) {
    gl.Uniform1i(program.Uniform("image"), unit);
    quad.Draw();
    const Rgba color = target.Read().front();
    if (IsWrongColor(attempt.context, color, attempt.marks[unit])) {
      ThrowWrongColor(fmt::format("the texture on unit {}", unit), color, attempt.marks[unit]);
    }
  }
}

void ExceedUnits(const Attempt& attempt) {
  // glActiveTexture also accepts units that have only texture coordinates.
  if (attempt.context.Has(LimitNamed("GL_MAX_TEXTURE_COORDS")) &&
      GetInteger(attempt.gl, GL_MAX_TEXTURE_COORDS) >= attempt.size) {
    return;
  }
  ExpectRefusal(attempt.gl, "glActiveTexture", {GL_INVALID_ENUM},
                [&attempt] { attempt.gl.ActiveTexture(GL_TEXTURE0 + attempt.size - 1); });
}

LimitProof SamplersProof(std::string_view limit, GLenum stage) {
  return {.limit = limit,
          .use = [stage](const Attempt& attempt) { UseSamplers(attempt, stage); },
          .exceed = [stage](const Attempt& attempt) { ExceedSamplers(attempt, stage); },
          .needs = DrawingNeeds()};
}

}  // namespace

std::vector<Case> TextureUnitProofs() {
  return LimitProofCases({
      SamplersProof("GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS", GL_VERTEX_SHADER),
      SamplersProof("GL_MAX_TEXTURE_IMAGE_UNITS", GL_FRAGMENT_SHADER),
      {.limit = "GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS",
       .use = UseEveryUnit,
       .exceed = ExceedUnits,
       .needs = DrawingNeeds()},
  });
}

}  // namespace glgate
