// Renderbuffers and viewports as long as advertised. Both are drawn in short pieces, so that
// neither proof depends on the other's limit.

#include <algorithm>

#include "base/fmt.h"
#include "cases/proofs/limits/shaders.h"
#include "cases/proofs/proof.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

// What a pixel of a strip may cost once the driver has padded it to whole tiles.
constexpr double kPaddedPixelBytes = 256;
constexpr int kPieceLength = 256;
// Beyond this, floats may not place a pixel exactly, and the pieces would take too many draws.
constexpr int kMaxViewportLength = 1 << 20;

// A rectangle one pixel thick, along x or y.
struct Strip {
  int x, y, width, height;
};

Strip StripAlong(std::size_t axis, int start, int length) {
  return axis == 0 ? Strip{start, 0, length, 1} : Strip{0, start, 1, length};
}

void ExpectPixel(const Attempt& attempt, std::size_t axis, int pixel, const Rgba& found,
                 const Rgba& expected) {
  if (!IsWrongColor(attempt.context, found, expected)) return;
  ThrowWrongColor(fmt::format("{} {}", axis == 0 ? "column" : "row", pixel), found, expected);
}

// ES 2.0 has no GL_RGBA8 renderbuffers.
void SpecifyRenderbuffer(const Attempt& attempt, std::size_t axis) {
  const Strip whole = StripAlong(axis, 0, attempt.size);
  const GLenum format = attempt.context.AtLeast({1, 0}, {3, 0}) ? GL_RGBA8 : GL_RGBA4;
  attempt.gl.RenderbufferStorage(GL_RENDERBUFFER, format, whole.width, whole.height);
}

// The mark of the pixel's piece, rounded down so that GL_RGBA4 holds it exactly.
Rgba PieceMark(const Marks& marks, int pixel) {
  Rgba mark = marks[pixel / kPieceLength];
  for (std::uint8_t& channel : mark) channel = channel / 17 * 17;
  return mark;
}

void UseRenderbuffer(const Attempt& attempt) {
  const Gl& gl = attempt.gl;
  attempt.Reserve(attempt.size * kPaddedPixelBytes);
  const SolidProgram program(attempt.context);
  const FullScreenQuad quad(attempt.context);
  const Cleanup dither = ScopedCapability(gl, GL_DITHER, false);
  for (const std::size_t axis : {0, 1}) {
    const GlObject renderbuffer = NewRenderbuffer(gl);
    SpecifyRenderbuffer(attempt, axis);
    CheckError(gl, "glRenderbufferStorage");
    const GlObject framebuffer = NewFramebuffer(gl);
    gl.FramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER,
                               renderbuffer.id);
    CheckFramebuffer(gl);
    const Marks marks = attempt.marks.For(axis);
    const Strip whole = StripAlong(axis, 0, attempt.size);
    gl.Clear(GL_COLOR_BUFFER_BIT);
    ExpectCleared(attempt.context, ReadPixels(gl, 0, 0, whole.width, whole.height));
    for (int start = 0; start < attempt.size; start += kPieceLength) {
      const Strip piece = StripAlong(axis, start, std::min(kPieceLength, attempt.size - start));
      const Cleanup viewport = ScopedViewport(gl, piece.x, piece.y, piece.width, piece.height);
      program.SetColor(PieceMark(marks, start));
      quad.Draw();
    }
    const std::vector<Rgba> pixels = ReadPixels(gl, 0, 0, whole.width, whole.height);
    for (int i = 0; i < attempt.size; ++i)
      ExpectPixel(attempt, axis, i, pixels[i], PieceMark(marks, i));
  }
}

void ExceedRenderbuffer(const Attempt& attempt) {
  const GlObject renderbuffer = NewRenderbuffer(attempt.gl);
  for (const std::size_t axis : {0, 1}) {
    ExpectRefusal(attempt.gl, "glRenderbufferStorage", {GL_INVALID_VALUE},
                  [&] { SpecifyRenderbuffer(attempt, axis); });
  }
}

// Slides the viewport past a short target, until the pixel after its end has been seen too.
void UseViewport(const Attempt& attempt) {
  if (attempt.size > kMaxViewportLength) {
    throw OutOfReach(kMaxViewportLength,
                     fmt::format("glgate tries at most {}", kMaxViewportLength));
  }
  const Gl& gl = attempt.gl;
  const SolidProgram program(attempt.context);
  const FullScreenQuad quad(attempt.context);
  const Strip piece = StripAlong(attempt.element, 0, kPieceLength);
  const RenderTarget target(attempt.context, piece.width, piece.height);
  // Starting half a piece early puts the end of a power-of-two viewport inside the target, where
  // the target's own edge cannot hide a mistake.
  for (int start = -kPieceLength / 2; start <= attempt.size; start += kPieceLength) {
    const Strip whole = StripAlong(attempt.element, -start, attempt.size);
    gl.Viewport(whole.x, whole.y, whole.width, whole.height);
    gl.Clear(GL_COLOR_BUFFER_BIT);
    ExpectCleared(attempt.context, target.Read());
    const Rgba mark = attempt.marks[start];
    program.SetColor(mark);
    quad.Draw();
    int pixel = start;
    for (const Rgba& color : target.Read()) {
      ExpectPixel(attempt, attempt.element, pixel, color,
                  pixel >= 0 && pixel < attempt.size ? mark : Rgba{});
      ++pixel;
    }
  }
}

}  // namespace

std::vector<Case> RenderSizeProofs() {
  return LimitProofCases({
      {.limit = "GL_MAX_RENDERBUFFER_SIZE",
       .use = UseRenderbuffer,
       .exceed = ExceedRenderbuffer,
       .needs = DrawingNeeds()},
      // A larger viewport is clamped, not refused.
      {.limit = "GL_MAX_VIEWPORT_DIMS", .use = UseViewport, .needs = DrawingNeeds()},
  });
}

}  // namespace glgate
