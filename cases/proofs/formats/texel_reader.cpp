#include "cases/proofs/formats/texel_reader.h"

#include <cmath>

#include "base/fmt.h"
#include "cases/toolkit/errors.h"
#include "cases/toolkit/full_screen.h"
#include "cases/toolkit/program.h"

namespace glgate {
namespace {

// The shader adds a value's error to a mark, magnified so that the tolerance is this many levels of
// the target. Marks keep twice as far from 0 and 255.
constexpr double kLevelsOfTolerance = 16;
// The target itself may be off by this many, as in Resembles.
constexpr double kLevelsOfRounding = 3;

std::string ReaderSource(const FormatAttempt& attempt, Storage storage) {
  const bool is_array = storage == Storage::kArray;
  const Dialect dialect = DialectOf(attempt.context);
  // A sampler is lowp by default, which would round what it gives.
  const std::string head = fmt::format(
      "uniform {}{}sampler2D{} image;\nuniform vec3 at;\nuniform vec4 mark;\n#define TEXEL {}\n",
      !dialect.es             ? ""
      : dialect.number >= 300 ? "highp "
                              : "mediump ",
      attempt.GlslPrefix(), is_array ? "Array" : "",
      is_array ? "TEXTURE_2DArray(image, at)" : "TEXTURE_2D(image, at.xy)");
  if (!attempt.layout.IsInteger()) {
    return head + "uniform vec4 expected, scale;\n" + kStartOfMain +
           "  frag_color = mark + (TEXEL - expected) * scale;\n}\n";
  }
  // An integer is read a byte at a time, and hidden under the mark.
  return head + "uniform int shift;\n" + kStartOfMain +
         "  frag_color = vec4(((uvec4(TEXEL) >> shift) ^ uvec4(mark * 255.0 + 0.5)) & 255u) / "
         "255.0;\n}\n";
}

class TexelReader {
 public:
  TexelReader(const FormatAttempt& attempt, Storage storage)
      : attempt_(attempt),
        gl_(attempt.gl),
        program_(Program::Shared(attempt.context, {.fragment = ReaderSource(attempt, storage)})),
        quad_(attempt.context) {}

  void ExpectIntegers(std::span<const TexelLookup> lookups) const {
    const GLint shift = program_.Uniform("shift");
    const std::vector<Rgba> pixels =
        Draw(lookups, 4, [&](const TexelLookup&, int byte) { gl_.Uniform1i(shift, 8 * byte); });
    if (!attempt_.context.draws) return;
    for (int i = 0; i < std::ssize(lookups); ++i) {
      const Expected& expected = lookups[i].expected;
      for (std::size_t channel = 0; channel < 4; ++channel) {
        std::uint32_t bits = 0;
        for (const int byte : {3, 2, 1, 0})
          bits =
              bits << 8 | (pixels[4 * i + byte][channel] ^ attempt_.marks[4 * i + byte][channel]);
        const double found = attempt_.layout.encoding == Encoding::kInt
                                 ? static_cast<double>(static_cast<std::int32_t>(bits))
                                 : bits;
        if (std::abs(found - expected.value[channel]) > expected.tolerance[channel])
          ThrowWrongChannel(lookups[i].what, channel, fmt::format("{:.0f}", found), expected);
      }
    }
  }

  void ExpectFloats(std::span<const TexelLookup> lookups) const {
    const std::vector<Rgba> pixels = DrawErrors(lookups, 1);
    if (!attempt_.context.draws) return;
    for (int i = 0; i < std::ssize(lookups); ++i) {
      for (std::size_t channel = 0; channel < 4; ++channel) {
        if (std::abs(pixels[i][channel] - attempt_.marks[i][channel]) >
            kLevelsOfTolerance + kLevelsOfRounding)
          ThrowWrongChannel(lookups[i].what, channel, Measure(lookups[i], channel),
                            lookups[i].expected);
      }
    }
  }

 private:
  // Draws so many pixels for each look-up, each with its own mark.
  template <typename SetUniforms>
  std::vector<Rgba> Draw(std::span<const TexelLookup> lookups, int pixels_each,
                         const SetUniforms& set_uniforms) const {
    const int count = static_cast<int>(lookups.size()) * pixels_each;
    const RenderTarget target(attempt_.context, count, 1);
    ExpectCleared(attempt_.context, target.Read());
    const GLint at = program_.Uniform("at");
    const GLint mark = program_.Uniform("mark");
    for (int pixel = 0; pixel < count; ++pixel) {
      const TexelLookup& lookup = lookups[pixel / pixels_each];
      gl_.Uniform3f(at, static_cast<GLfloat>(lookup.s), static_cast<GLfloat>(lookup.t), 1);
      gl_.Uniform4fv(mark, 1, ToVec4(attempt_.marks[pixel]).data());
      set_uniforms(lookup, pixel % pixels_each);
      gl_.Viewport(pixel, 0, 1, 1);
      quad_.Draw();
    }
    return target.Read();
  }

  // A larger `widening` magnifies the errors less.
  std::vector<Rgba> DrawErrors(std::span<const TexelLookup> lookups, double widening) const {
    const GLint expected = program_.Uniform("expected");
    const GLint scale = program_.Uniform("scale");
    return Draw(lookups, 1, [&](const TexelLookup& lookup, int) {
      Texel scales = lookup.expected.tolerance;
      for (double& it : scales) it = kLevelsOfTolerance / 255 / (it * widening);
      SetTexelUniform(attempt_, expected, lookup.expected.value);
      SetTexelUniform(attempt_, scale, scales);
    });
  }

  // Finds a wrong value for the message, by magnifying less until the pixel is not saturated.
  std::string Measure(const TexelLookup& lookup, std::size_t channel) const {
    constexpr int kMaxSteps = 20;
    for (int step = 0; step < kMaxSteps; ++step) {
      const double widening = std::ldexp(1, 2 * step);
      const int level = DrawErrors({&lookup, 1}, widening)[0][channel];
      if (level == 0 || level == 255) continue;
      const double error_of_level =
          lookup.expected.tolerance[channel] * widening / kLevelsOfTolerance;
      const double found =
          lookup.expected.value[channel] + (level - attempt_.marks[0][channel]) * error_of_level;
      const int decimals = std::max(0, static_cast<int>(std::floor(-std::log10(error_of_level))));
      return fmt::format("about {:.{}f}", found, decimals);
    }
    return "no finite number";
  }

  const FormatAttempt& attempt_;
  const Gl& gl_;
  Program program_;
  FullScreenQuad quad_;
};

}  // namespace

void SetTexelUniform(const FormatAttempt& attempt, GLint location, const Texel& rgba) {
  const auto as = [&rgba]<typename Element>(Element) {
    return std::array{static_cast<Element>(rgba[0]), static_cast<Element>(rgba[1]),
                      static_cast<Element>(rgba[2]), static_cast<Element>(rgba[3])};
  };
  if (!attempt.layout.IsInteger()) return attempt.gl.Uniform4fv(location, 1, as(GLfloat()).data());
  if (attempt.layout.encoding == Encoding::kInt)
    return attempt.gl.Uniform4iv(location, 1, as(GLint()).data());
  attempt.gl.Uniform4uiv(location, 1, as(GLuint()).data());
}

std::vector<TexelLookup> LookupsOfRow(const std::vector<Expected>& texels) {
  std::vector<TexelLookup> lookups;
  lookups.reserve(texels.size());
  for (int i = 0; i < std::ssize(texels); ++i) {
    lookups.push_back({fmt::format("texel {}", i), (i + 0.5) / static_cast<double>(texels.size()),
                       0.5, texels[i]});
  }
  return lookups;
}

void ExpectLookups(const FormatAttempt& attempt, std::span<const TexelLookup> lookups,
                   Storage storage) {
  const TexelReader reader(attempt, storage);
  attempt.layout.IsInteger() ? reader.ExpectIntegers(lookups) : reader.ExpectFloats(lookups);
}

void ThrowWrongChannel(std::string_view what, std::size_t channel, std::string_view found,
                       const Expected& expected) {
  constexpr std::string_view kChannels[] = {"red", "green", "blue", "alpha"};
  const double tolerance = expected.tolerance[channel];
  throw DriverFailure(fmt::format(
      "{} of {} is {}, not {:.10g}{}", kChannels[channel], what, found, expected.value[channel],
      tolerance == 0 ? "" : fmt::format(" give or take {:.2g}", tolerance)));
}

}  // namespace glgate
