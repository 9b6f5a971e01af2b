// What the proofs of texture sizes share.
#pragma once

#include <cstdint>

#include "cases/toolkit/program.h"

namespace glgate {

// For DrawPoints: looks up the texture on unit 0 at `datum.<swizzle>`. `sampler` is what follows
// "sampler" in GLSL. Throws Unsupported if shaders cannot read the target.
Program LookupProgram(const LiveContext& context, GLenum target, std::string_view sampler,
                      std::string_view swizzle);

// A line of texels, divided into runs that each have one mark.
struct Runs {
  int texels;
  int count;

  int Of(std::int64_t texel) const { return static_cast<int>(texel * count / texels); }
  GLfloat Center(int run) const { return static_cast<GLfloat>((run + 0.5) / count); }
};

// As many as a fragment shader can tell apart: one for each texel, unless an ES 2.0 GPU has short
// floats.
Runs DistinctRuns(const LiveContext& context, int texels);

// Before OpenGL 3.0 a driver may take more, if only for a border.
inline bool MustRefuseLargerTextures(const LiveContext& context) {
  return context.AtLeast({3, 0}, {2, 0});
}

}  // namespace glgate
