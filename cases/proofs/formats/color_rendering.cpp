// Draws to a colour format, and checks the pixels both by glReadPixels and by sampling them.

#include <algorithm>
#include <cmath>

#include "base/fmt.h"
#include "cases/proofs/formats/read_back.h"
#include "cases/proofs/formats/resolved_target.h"
#include "cases/proofs/formats/texel_reader.h"
#include "cases/toolkit/errors.h"
#include "cases/toolkit/full_screen.h"
#include "cases/toolkit/program.h"

namespace glgate {
namespace {

// Before OpenGL 3.0, a driver need not encode what it draws to an sRGB texture.
bool EncodesSrgb(const FormatAttempt& attempt) {
  return attempt.layout.encoding == Encoding::kSrgb && attempt.context.AtLeast({3, 0}, {2, 0});
}

// What a shader must write so that this is stored, or the other way round.
Texel Converted(const FormatAttempt& attempt, Texel texel, double (*convert)(double)) {
  if (!EncodesSrgb(attempt)) return texel;
  for (std::size_t i = 0; i < std::min<std::size_t>(attempt.layout.channels.size(), 3); ++i)
    texel[i] = convert(texel[i]);
  return texel;
}

// Leaves out the values that the context would clamp.
Texel Drawable(const FormatAttempt& attempt, Texel texel) {
  if (attempt.context.IsGles() || HasClampControl(attempt.context) || attempt.layout.IsInteger())
    return texel;
  for (double& value : texel) value = std::clamp(value, 0.0, 1.0);
  return texel;
}

void DrawTexels(const FormatAttempt& attempt, const ResolvedTarget& target,
                const std::vector<Texel>& texels) {
  const LiveContext& context = attempt.context;
  const std::string type = fmt::format("{}vec4", attempt.GlslPrefix());
  const Program program = Program::Shared(
      context, {.fragment = fmt::format("uniform {} value;\n{}  frag_color = value;\n}}\n", type,
                                        kStartOfMain),
                .options = {.output_type = type}});
  const FullScreenQuad quad(context);
  // By default, a compatibility context clamps what it draws to snorm at 0.
  const Cleanup unclamped = attempt.layout.encoding == Encoding::kSnorm
                                ? ScopedUnclamped(context, GL_CLAMP_FRAGMENT_COLOR)
                                : Cleanup();
  const Cleanup encoding = EncodesSrgb(attempt) && !context.IsGles()
                               ? ScopedCapability(attempt.gl, GL_FRAMEBUFFER_SRGB, true)
                               : Cleanup();
  for (int i = 0; i < std::ssize(texels); ++i) {
    SetTexelUniform(attempt, program.Uniform("value"), Converted(attempt, texels[i], DecodeSrgb));
    target.Aim(i);
    quad.Draw();
  }
}

void ExpectDrawn(const FormatAttempt& attempt, const FormatFramebuffer& drawn,
                 const std::vector<Texel>& texels, int roundings) {
  const FormatLayout& layout = attempt.layout;
  std::vector<Expected> stored;
  std::vector<Expected> sampled;
  for (const Texel& texel : texels) {
    Texel tolerance = ToleranceOf(layout, attempt.precision, texel, roundings);
    // The shader that drew it may have rounded it too.
    for (std::size_t i = 0; i < 4 && attempt.precision.is_low; ++i)
      tolerance[i] += attempt.precision.shader * std::max(1.0, std::abs(texel[i]));
    stored.push_back(AsRgba(layout, texel, tolerance));
    sampled.push_back(AsSampled(layout, attempt.precision, stored.back()));
  }
  if (drawn.texture() != 0) {
    attempt.gl.BindTexture(GL_TEXTURE_2D, drawn.texture());
    ExpectLookups(attempt, LookupsOfRow(sampled));
    attempt.gl.BindFramebuffer(GL_FRAMEBUFFER, drawn.id());
  }
  if (!ExpectReadBack(attempt, stored) && drawn.texture() == 0) {
    throw Unsupported("the context can neither sample it nor read it back");
  }
}

}  // namespace

void ProveColorRendering(const FormatAttempt& attempt, int samples) {
  std::vector<Texel> texels = attempt.Texels();
  for (Texel& texel : texels) texel = Drawable(attempt, texel);
  const ResolvedTarget target(attempt, samples);
  DrawTexels(attempt, target, texels);
  ExpectDrawn(attempt, target.Resolve(), texels, samples == 0 ? 1 : 2);
}

// Adds one colour to another. A weighted blend would depend on the bits of alpha.
void ProveBlending(const FormatAttempt& attempt) {
  const FormatLayout& layout = attempt.layout;
  // Before OpenGL 4.2, blending may clamp snorm at 0.
  const bool is_signed =
      layout.encoding == Encoding::kFloat ||
      (layout.encoding == Encoding::kSnorm && attempt.context.AtLeast({4, 2}, {3, 0}));
  const bool is_clamped = Drawable(attempt, {-1})[0] == 0;
  // No sum leaves the range, and each is far from both of its terms.
  const double scale = is_clamped && layout.IsFloat() ? 0.25 : 1;
  const Texel below = TexelNear(layout, {(is_signed && !is_clamped ? -0.7 : 0.5) * scale,
                                         0.3 * scale, 0.4 * scale, 0.3 * scale});
  const Texel above = TexelNear(layout, {0.45 * scale, 0.55 * scale, 0.4 * scale, 0.6 * scale});
  const Texel linear_below = Converted(attempt, below, DecodeSrgb);
  Texel sum = Converted(attempt, above, DecodeSrgb);
  for (std::size_t i = 0; i < 4; ++i)
    sum[i] = std::min(sum[i] + linear_below[i], layout.IsFloat() ? 8.0 : 1.0);

  const ResolvedTarget target(attempt, 0);
  DrawTexels(attempt, target, std::vector(FormatFramebuffer::kWidth, below));
  {
    const Cleanup blending = ScopedCapability(attempt.gl, GL_BLEND, true);
    attempt.gl.BlendFunc(GL_ONE, GL_ONE);
    const Cleanup function([&attempt] { attempt.gl.BlendFunc(GL_ONE, GL_ZERO); });
    DrawTexels(attempt, target, {above});
  }
  ExpectDrawn(attempt, target.Resolve(), {Converted(attempt, sum, EncodeSrgb), below, below, below},
              2);
}

}  // namespace glgate
