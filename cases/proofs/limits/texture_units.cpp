// A different texture on every unit: all at once in one stage, and one by one for the whole set.

#include <fmt/core.h>

#include <algorithm>

#include "cases/proofs/limits/shaders.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

// Each unit from 0 has a texture of one texel, its mark.
std::vector<GlObject> BindMarkedTextures(const Trial& trial) {
  const Cleanup active([&trial] { trial.gl.ActiveTexture(GL_TEXTURE0); });
  std::vector<GlObject> textures;
  for (int unit = 0; unit < trial.size; ++unit) {
    trial.gl.ActiveTexture(GL_TEXTURE0 + unit);
    CheckError(trial.gl, "glActiveTexture");
    const Rgba mark = Mark(unit);
    textures.push_back(NewRgbaTexture(trial.context, 1, 1, &mark));
  }
  return textures;
}

ProgramSource SamplingSource(GLenum stage, int samplers) {
  const std::string tally = ForEachSlot(0, samplers, "uniform sampler2D slot{0};") +
                            TallyFunction(0, samplers, "TEXTURE_2D(slot{0}, vec2(0.5))");
  return TallyIn(stage, tally);
}

void AssignUnits(const Gl& gl, const Program& program, int samplers, int units) {
  for (int i = 0; i < samplers; ++i) {
    gl.Uniform1i(program.Uniform(fmt::format("slot{}", i)), i % units);
  }
}

template <GLenum kStage>
void UseSamplers(const Trial& trial) {
  const Program program(trial.context, SamplingSource(kStage, trial.size));
  const RenderTarget target(trial.context, 1, 1);
  const std::vector<GlObject> textures = BindMarkedTextures(trial);
  AssignUnits(trial.gl, program, trial.size, trial.size);
  const FullScreenQuad quad(trial.context);
  ExpectCleanTally(trial.gl, target, "texture");
}

// A driver that cannot count the active samplers when it links may wait for the draw.
template <GLenum kStage>
void ExceedSamplers(const Trial& trial) {
  std::optional<Program> program;
  try {
    program.emplace(trial.context, SamplingSource(kStage, trial.size));
  } catch (const DriverFailure&) {
    return;
  }
  const RenderTarget target(trial.context, 1, 1);
  const int units = GetInteger(trial.gl, GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS);
  AssignUnits(trial.gl, *program, trial.size, std::max(units, 1));
  FullScreenQuad(trial.context).Draw();
  ExpectRefusal(trial.gl, "the program links, and drawing", {GL_INVALID_OPERATION});
}

void UseEveryUnit(const Trial& trial) {
  RequireFewSlots(trial.size);
  const Gl& gl = trial.gl;
  const Program program(trial.context,
                        {.fragment = "uniform sampler2D image;\nvoid main() { frag_color = "
                                     "TEXTURE_2D(image, vec2(0.5)); }\n"});
  const RenderTarget target(trial.context, 1, 1);
  const std::vector<GlObject> textures = BindMarkedTextures(trial);
  const FullScreenQuad quad(trial.context);
  for (int unit = 0; unit < trial.size; ++unit) {
    gl.Uniform1i(program.Uniform("image"), unit);
    quad.Draw();
    const Rgba color = target.Read().front();
    if (!Resembles(color, Mark(unit))) {
      ThrowWrongColor(fmt::format("the texture on unit {}", unit), color, Mark(unit));
    }
  }
}

void ExceedUnits(const Trial& trial) {
  // Units that have only coordinates can be made active too.
  if (trial.context.Has(LimitNamed("GL_MAX_TEXTURE_COORDS")) &&
      GetInteger(trial.gl, GL_MAX_TEXTURE_COORDS) >= trial.size) {
    return;
  }
  trial.gl.ActiveTexture(GL_TEXTURE0 + trial.size - 1);
  ExpectRefusal(trial.gl, "glActiveTexture", {GL_INVALID_ENUM});
}

constexpr LimitProof kVertexUnits{"GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS",
                                  UseSamplers<GL_VERTEX_SHADER>, ExceedSamplers<GL_VERTEX_SHADER>};
constexpr LimitProof kFragmentUnits{"GL_MAX_TEXTURE_IMAGE_UNITS", UseSamplers<GL_FRAGMENT_SHADER>,
                                    ExceedSamplers<GL_FRAGMENT_SHADER>};
constexpr LimitProof kCombinedUnits{"GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS", UseEveryUnit,
                                    ExceedUnits};

}  // namespace

std::vector<Case> TextureUnitProofs() {
  return {ProofOf<kVertexUnits>(), ProofOf<kFragmentUnits>(), ProofOf<kCombinedUnits>()};
}

}  // namespace glgate
