// Draws depth and stencil values, and finds them again with the depth and the stencil test. That
// works for a renderbuffer too, and in OpenGL ES, which cannot read these buffers back.

#include <algorithm>
#include <cmath>

#include "base/fmt.h"
#include "cases/proofs/formats/resolved_target.h"
#include "cases/toolkit/errors.h"
#include "cases/toolkit/full_screen.h"
#include "cases/toolkit/program.h"

namespace glgate {
namespace {

constexpr int kTestedPixels = FormatFramebuffer::kWidth;

class DepthStencilDrawing {
 public:
  DepthStencilDrawing(const FormatAttempt& attempt, int samples)
      : attempt_(attempt),
        gl_(attempt.gl),
        target_(attempt, samples),
        program_(Program::Shared(
            attempt.context,
            {.vertex = "ATTRIBUTE vec4 position;\nuniform float z;\nvoid main() { gl_Position = "
                       "vec4(position.xy, z, 1.0); }\n",
             .fragment = "uniform vec4 color;\nvoid main() { frag_color = color; }\n"})),
        quad_(attempt.context),
        defaults_([&gl = attempt.gl] {
          gl.DepthFunc(GL_LESS);
          gl.DepthMask(GL_TRUE);
          gl.StencilFunc(GL_ALWAYS, 0, ~0U);
          gl.StencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
        }) {}

  void WriteAndResolve() const {
    const Cleanup depth_test = ScopedCapability(gl_, GL_DEPTH_TEST, true);
    const Cleanup stencil_test = ScopedCapability(gl_, GL_STENCIL_TEST, true);
    gl_.DepthFunc(GL_ALWAYS);
    gl_.StencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    for (int pixel = 0; pixel < kTestedPixels; ++pixel) {
      gl_.StencilFunc(GL_ALWAYS, StencilOf(pixel), ~0U);
      Draw(pixel, DepthOf(pixel), {});
    }
    gl_.StencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    target_.Resolve();
  }

  void ExpectDepths() const {
    const Precision& precision = attempt_.precision;
    // Writing and testing may each round either way, and so may the viewport transform.
    const double step =
        std::max(std::ldexp(2.5, -precision.bits[0]), std::ldexp(1, precision.is_low ? -12 : -20));
    const Cleanup depth_test = ScopedCapability(gl_, GL_DEPTH_TEST, true);
    gl_.DepthFunc(GL_LESS);
    gl_.DepthMask(GL_FALSE);
    Expect(0, "depth", [&](int pixel, const Rgba& passing) {
      Draw(pixel, DepthOf(pixel) - step, passing);
      Draw(pixel, DepthOf(pixel) + step, Inverted(passing));
      return fmt::format("{:.7f} give or take {:.2g}", DepthOf(pixel), step);
    });
  }

  void ExpectStencils() const {
    const Cleanup stencil_test = ScopedCapability(gl_, GL_STENCIL_TEST, true);
    Expect(1, "stencil", [&](int pixel, const Rgba& passing) {
      gl_.StencilFunc(GL_EQUAL, StencilOf(pixel), ~0U);
      Draw(pixel, 0.5, passing);
      // A buffer that lacks a bit would ignore it in this test too.
      for (int bit = 0; bit < StencilBits(); ++bit) {
        gl_.StencilFunc(GL_EQUAL, ~StencilOf(pixel) & 1 << bit, 1U << bit);
        Draw(pixel, 0.5, Inverted(passing));
      }
      return std::to_string(StencilOf(pixel));
    });
  }

 private:
  double DepthOf(int pixel) const { return (1 + (pixel + attempt_.shift) % kTestedPixels) / 4.7; }

  int StencilBits() const {
    return attempt_.layout.Has('s')
               ? std::min(attempt_.precision.bits[attempt_.layout.channels.find('s')], 8)
               : 0;
  }

  int StencilOf(int pixel) const {
    constexpr int kPatterns[kTestedPixels] = {0xA5, 0x5A, 0xFF, 0x80};
    return kPatterns[(pixel + attempt_.shift) % kTestedPixels] & ((1 << StencilBits()) - 1);
  }

  void Draw(int pixel, double depth, const Rgba& color) const {
    gl_.Uniform1f(program_.Uniform("z"), static_cast<GLfloat>(2 * depth - 1));
    gl_.Uniform4fv(program_.Uniform("color"), 1, ToVec4(color).data());
    target_.Aim(pixel);
    quad_.Draw();
  }

  // `test` draws the colour where the buffer must let it through, and another where it must not. It
  // returns the value that the buffer should have, in words.
  template <typename Test>
  void Expect(std::size_t round, std::string_view buffer, const Test& test) const {
    const Marks marks = attempt_.marks.For(round);
    gl_.Clear(GL_COLOR_BUFFER_BIT);
    std::array<std::string, kTestedPixels> values;
    for (int pixel = 0; pixel < kTestedPixels; ++pixel) values[pixel] = test(pixel, marks[pixel]);
    const std::vector<Rgba> pixels = ReadPixels(gl_, 0, 0, kTestedPixels, 1);
    for (int pixel = 0; pixel < kTestedPixels; ++pixel) {
      if (!IsWrongColor(attempt_.context, pixels[pixel], marks[pixel])) continue;
      throw DriverFailure(fmt::format("by the {0} test, the {0} of pixel {1} is not {2}", buffer,
                                      pixel, values[pixel]));
    }
  }

  const FormatAttempt& attempt_;
  const Gl& gl_;
  ResolvedTarget target_;
  Program program_;
  FullScreenQuad quad_;
  Cleanup defaults_;
};

}  // namespace

void ProveDepthStencilRendering(const FormatAttempt& attempt, int samples) {
  const DepthStencilDrawing drawing(attempt, samples);
  drawing.WriteAndResolve();
  if (attempt.layout.Has('d')) drawing.ExpectDepths();
  if (attempt.layout.Has('s')) drawing.ExpectStencils();
}

}  // namespace glgate
