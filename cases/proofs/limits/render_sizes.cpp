// Renderbuffers and viewports as long as advertised. Both are covered piece by piece, so that
// neither proof leans on the other's limit.

#include <fmt/core.h>

#include <algorithm>

#include "cases/proofs/limits/shaders.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

// What a pixel of a strip may cost once the driver has padded it to whole tiles.
constexpr double kPaddedPixelBytes = 256;
constexpr int kPieceLength = 256;
// Floats count pixels exactly only so far, and each piece costs a draw.
constexpr int kLongestViewport = 1 << 20;

// A rectangle one pixel thick, along x or y.
struct Strip {
  int x, y, width, height;
};

Strip StripAlong(std::size_t axis, int start, int length) {
  return axis == 0 ? Strip{start, 0, length, 1} : Strip{0, start, 1, length};
}

void ExpectPixel(std::size_t axis, int pixel, const Rgba& found, const Rgba& expected) {
  if (Resembles(found, expected)) return;
  ThrowWrongColor(fmt::format("{} {}", axis == 0 ? "column" : "row", pixel), found, expected);
}

// ES 2.0 has no deeper renderbuffer than RGBA4.
void SpecifyRenderbuffer(const Trial& trial, std::size_t axis) {
  const Strip whole = StripAlong(axis, 0, trial.size);
  const GLenum format = trial.context.AtLeast({1, 0}, {3, 0}) ? GL_RGBA8 : GL_RGBA4;
  trial.gl.RenderbufferStorage(GL_RENDERBUFFER, format, whole.width, whole.height);
}

// Four bits to a channel hold it exactly.
Rgba PieceMark(int pixel) {
  Rgba mark = Mark(pixel / kPieceLength);
  for (std::uint8_t& channel : mark) channel = channel / 17 * 17;
  return mark;
}

void UseRenderbuffer(const Trial& trial) {
  const Gl& gl = trial.gl;
  trial.Reserve(trial.size * kPaddedPixelBytes);
  const SolidProgram program(trial.context);
  const FullScreenQuad quad(trial.context);
  const Cleanup dither = ScopedCapability(gl, GL_DITHER, false);
  for (const std::size_t axis : {0, 1}) {
    const GlObject renderbuffer = NewRenderbuffer(gl);
    SpecifyRenderbuffer(trial, axis);
    CheckError(gl, "glRenderbufferStorage");
    const GlObject framebuffer = NewFramebuffer(gl);
    gl.FramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER,
                               renderbuffer.id);
    CheckFramebuffer(gl);
    gl.Clear(GL_COLOR_BUFFER_BIT);
    for (int start = 0; start < trial.size; start += kPieceLength) {
      const Strip piece = StripAlong(axis, start, std::min(kPieceLength, trial.size - start));
      const Cleanup viewport = ScopedViewport(gl, piece.x, piece.y, piece.width, piece.height);
      program.SetColor(PieceMark(start));
      quad.Draw();
    }
    const Strip whole = StripAlong(axis, 0, trial.size);
    const std::vector<Rgba> pixels = ReadPixels(gl, 0, 0, whole.width, whole.height);
    for (int i = 0; i < trial.size; ++i) ExpectPixel(axis, i, pixels[i], PieceMark(i));
  }
}

void ExceedRenderbuffer(const Trial& trial) {
  const GlObject renderbuffer = NewRenderbuffer(trial.gl);
  for (const std::size_t axis : {0, 1}) {
    SpecifyRenderbuffer(trial, axis);
    ExpectRefusal(trial.gl, "glRenderbufferStorage", {GL_INVALID_VALUE});
  }
}

// Slides the viewport past a short target, until the pixel after its end has been seen too.
void UseViewport(const Trial& trial) {
  if (trial.size > kLongestViewport) throw OutOfReach(kLongestViewport, "glgate draws no further");
  const Gl& gl = trial.gl;
  const SolidProgram program(trial.context);
  program.SetColor(Mark(0));
  const FullScreenQuad quad(trial.context);
  const Strip window = StripAlong(trial.element, 0, kPieceLength);
  const RenderTarget target(trial.context, window.width, window.height);
  // Starting before the viewport puts its far end inside a window, not on a window's edge.
  for (int start = -kPieceLength / 2; start <= trial.size; start += kPieceLength) {
    const Strip whole = StripAlong(trial.element, -start, trial.size);
    gl.Viewport(whole.x, whole.y, whole.width, whole.height);
    gl.Clear(GL_COLOR_BUFFER_BIT);
    quad.Draw();
    int pixel = start;
    for (const Rgba& color : target.Read()) {
      ExpectPixel(trial.element, pixel, color, pixel >= 0 && pixel < trial.size ? Mark(0) : Rgba{});
      ++pixel;
    }
  }
}

constexpr LimitProof kRenderbufferSize{"GL_MAX_RENDERBUFFER_SIZE", UseRenderbuffer,
                                       ExceedRenderbuffer};
// A larger viewport is clamped, not refused.
constexpr LimitProof kViewportDims{"GL_MAX_VIEWPORT_DIMS", UseViewport};

}  // namespace

std::vector<Case> RenderSizeProofs() {
  return {ProofOf<kRenderbufferSize>(), ProofOf<kViewportDims>()};
}

}  // namespace glgate
