#include "cases/proofs/formats/read_back.h"

#include <algorithm>
#include <cmath>

#include "base/fmt.h"
#include "cases/proofs/formats/texel_reader.h"
#include "cases/toolkit/errors.h"

namespace glgate {
namespace {

// `one` is what the type has for 1.0.
template <typename Element>
void ExpectPixelsAs(const FormatAttempt& attempt, GLenum type, double one,
                    const std::vector<Expected>& pixels) {
  std::vector<std::array<Element, 4>> read(pixels.size());
  attempt.gl.ReadPixels(0, 0, static_cast<GLsizei>(read.size()), 1,
                        attempt.layout.IsInteger() ? GL_RGBA_INTEGER : GL_RGBA, type, read.data());
  CheckError(attempt.gl, "glReadPixels");
  if (!attempt.context.draws) return;
  bool clamps_snorm = false;
  for (std::size_t i = 0; i < pixels.size(); ++i) {
    Expected expected = pixels[i];
    for (std::size_t channel = 0; channel < 4; ++channel) {
      const double found = read[i][channel] / one;
      double& tolerance = expected.tolerance[channel];
      if (!attempt.layout.IsInteger())
        tolerance +=
            one > 1 ? 1 / one : attempt.precision.shader * std::abs(expected.value[channel]);
      // The comparison is this way round so that NaN fails.
      if (std::abs(found - expected.value[channel]) <= tolerance) continue;
      if (std::is_integral_v<Element> && attempt.layout.encoding == Encoding::kSnorm &&
          found == 0 && expected.value[channel] < 0) {
        clamps_snorm = true;
        continue;
      }
      ThrowWrongChannel(fmt::format("pixel {} from glReadPixels", i), channel,
                        fmt::format("{:.10g}", found), expected);
    }
  }
  // GL_EXT_render_snorm reads signed values, but forgot to lift the clamp of ES 3.2,
  // section 16.1.5.
  if (clamps_snorm) throw DisputedBehavior("glReadPixels gives 0 for negative values");
}

bool ExpectGlesReadBack(const FormatAttempt& attempt, const std::vector<Expected>& pixels) {
  const FormatLayout& layout = attempt.layout;
  const bool is_wide = layout.bits[0] == 16;
  const bool is_promised = IsPromised(attempt.context.facts, attempt.format, Promise::kRender);
  if (layout.IsFloat()) {
    if (!is_promised && !(is_wide && attempt.context.Has("GL_EXT_color_buffer_half_float")))
      return false;
    ExpectPixelsAs<GLfloat>(attempt, GL_FLOAT, 1, pixels);
  } else if (layout.encoding == Encoding::kSnorm) {
    if (!is_promised) return false;
    is_wide ? ExpectPixelsAs<GLshort>(attempt, GL_SHORT, 32767, pixels)
            : ExpectPixelsAs<GLbyte>(attempt, GL_BYTE, 127, pixels);
  } else if (is_wide) {
    if (!is_promised) return false;
    ExpectPixelsAs<GLushort>(attempt, GL_UNSIGNED_SHORT, 65535, pixels);
  } else {
    ExpectPixelsAs<GLubyte>(attempt, GL_UNSIGNED_BYTE, 255, pixels);
  }
  return true;
}

}  // namespace

bool ExpectReadBack(const FormatAttempt& attempt, const std::vector<Expected>& pixels) {
  if (attempt.layout.encoding == Encoding::kInt) {
    ExpectPixelsAs<GLint>(attempt, GL_INT, 1, pixels);
  } else if (attempt.layout.encoding == Encoding::kUint) {
    ExpectPixelsAs<GLuint>(attempt, GL_UNSIGNED_INT, 1, pixels);
  } else if (attempt.context.IsGles()) {
    return ExpectGlesReadBack(attempt, pixels);
  } else {
    const Cleanup unclamped = ScopedUnclamped(attempt.context, GL_CLAMP_READ_COLOR);
    ExpectPixelsAs<GLfloat>(attempt, GL_FLOAT, 1, pixels);
  }
  return true;
}

bool HasClampControl(const LiveContext& context) {
  return context.AtLeast({3, 0}, kNever) || context.Has("GL_ARB_color_buffer_float");
}

Cleanup ScopedUnclamped(const LiveContext& context, GLenum clamp) {
  if (!HasClampControl(context) || (clamp == GL_CLAMP_FRAGMENT_COLOR && !context.HasDeprecated()))
    return {};
  const auto set =
      context.AtLeast({3, 0}, kNever) ? context.gl.ClampColor : context.gl.ClampColorARB;
  set(clamp, GL_FALSE);
  return Cleanup([set, clamp] { set(clamp, GL_FIXED_ONLY); });
}

}  // namespace glgate
