// The parts of a format's proof, one for each ability. Each throws the exceptions of errors.h.
#pragma once

#include <string>

#include "cases/proofs/formats/texels.h"
#include "cases/proofs/marks.h"
#include "cases/toolkit/format_objects.h"

namespace glgate {

// What one part works with.
struct FormatAttempt {
  const LiveContext& context;
  const Gl& gl;
  const Format& format;
  const FormatLayout& layout;
  const FormatSupport& support;
  Precision precision;
  Marks marks;  // this part's own
  int shift;    // for TellingTexels; neighbouring parts differ in it

  std::vector<Texel> Texels() const { return TellingTexels(layout, precision, shift); }
  // What a shader must read from this texel after so many roundings.
  Expected Sampled(const Texel& texel, int roundings) const {
    return AsSampled(layout, precision,
                     AsRgba(layout, texel, ToleranceOf(layout, precision, texel, roundings)));
  }
  // "", "i" or "u", as GLSL writes it before vec4, sampler2D and image2D.
  std::string_view GlslPrefix() const {
    return !layout.IsInteger() ? "" : layout.encoding == Encoding::kInt ? "i" : "u";
  }
};

// The start of a fragment shader's main. It never discards, but llvmpipe compiles a shader that
// cannot discard twice for each format, and compiling is nearly all of a proof's time there.
inline constexpr char kStartOfMain[] =
    "uniform bool never;\nvoid main() {\n  if (never) discard;\n";

// Sets a vec4, ivec4 or uvec4, whichever suits the format.
void SetTexelUniform(const FormatAttempt& attempt, GLint location, const Texel& rgba);

// sampling.cpp
void ProveSampling(const FormatAttempt& attempt, Storage storage);
void ProveFiltering(const FormatAttempt& attempt);

// color_rendering.cpp. With samples, it draws to a multisample renderbuffer and resolves that.
void ProveColorRendering(const FormatAttempt& attempt, int samples);
void ProveBlending(const FormatAttempt& attempt);

// depth_rendering.cpp
void ProveDepthStencilRendering(const FormatAttempt& attempt, int samples);

// image_store.cpp
void ProveImageStore(const FormatAttempt& attempt);

}  // namespace glgate
