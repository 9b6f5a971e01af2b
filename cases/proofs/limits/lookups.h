// What the proofs of texture sizes share.
#pragma once

#include <cstdint>

#include "cases/toolkit/program.h"

namespace glgate {

// For DrawPoints: samples the texture on unit 0 at the point's input, and inverts the texel (see
// Inverted). `sampler` is what follows "sampler" in GLSL, and `swizzle` picks the coordinates.
// Throws Unsupported if shaders cannot read the target.
Program LookupProgram(const LiveContext& context, GLenum target, std::string_view sampler,
                      std::string_view swizzle);

// A line of texels, divided into equal segments. All texels of a segment have the same mark.
struct Segments {
  int texels;
  int count;

  int Of(std::int64_t texel) const { return static_cast<int>(texel * count / texels); }
  GLfloat Center(int segment) const { return static_cast<GLfloat>((segment + 0.5) / count); }
};

// As many segments as a fragment shader can address: one for each texel, unless an ES 2.0 GPU has
// floats of low precision.
Segments DistinctSegments(const LiveContext& context, int texels);

// Before OpenGL 3.0 a driver may accept a larger texture, for example to leave room for a border.
inline bool MustRefuseLargerTextures(const LiveContext& context) {
  return context.AtLeast({3, 0}, {2, 0});
}

}  // namespace glgate
