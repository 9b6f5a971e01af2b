// The depth and stencil bits of the context's own framebuffer, one bit at a time. Each step draws
// one colour that the test must let through, and then another that it must reject.

#include <cmath>
#include <utility>

#include "base/fmt.h"
#include "cases/proofs/limits/shaders.h"
#include "cases/proofs/proof.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/core_names.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

// One pixel of the context's own framebuffer. That may have too few colour bits for marks, so it is
// drawn in pure red and green. They swap roles at each check, so that a stale pixel never passes.
class TestPixel {
 public:
  // Throws Unsupported if the framebuffer does not keep its pixels.
  explicit TestPixel(const LiveContext& context)
      : gl_(&context.gl),
        draws_(context.draws),
        program_(context),
        quad_(context),
        viewport_(ScopedViewport(context.gl, 0, 0, 1, 1)) {
    if (HasFramebufferObjects(context) &&
        gl_->CheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
      throw Unsupported("the context has no framebuffer of its own");
    }
    if (!KeepsClear() || !KeepsClear()) {
      throw Unsupported("the context's framebuffer keeps no pixels, as a hidden window may not");
    }
    if (!KeepsDraw() || !KeepsDraw()) throw DriverFailure("drawing does not change the pixel");
  }

  void DrawPassing() const { Draw(passing_); }
  void DrawRejected() const { Draw(rejected_); }

  // Whether the pixel has the colour of DrawPassing. With `draws: false` it always counts as that.
  bool CheckAndSwapColors() {
    const Rgba color = ReadPixels(*gl_, 0, 0, 1, 1).front();
    const bool passed = color[0] / 128 == passing_[0] / 128 && color[1] / 128 == passing_[1] / 128;
    std::swap(passing_, rejected_);
    return passed || !draws_;
  }

 private:
  void Draw(const Rgba& color) const {
    program_.SetColor(color);
    quad_.Draw();
  }

  bool KeepsClear() {
    const Vec4 color = ToVec4(passing_);
    gl_->ClearColor(color[0], color[1], color[2], color[3]);
    gl_->Clear(GL_COLOR_BUFFER_BIT);
    gl_->ClearColor(0, 0, 0, 0);
    return CheckAndSwapColors();
  }

  bool KeepsDraw() {
    DrawPassing();
    return CheckAndSwapColors();
  }

  const Gl* gl_;
  bool draws_;
  SolidProgram program_;
  FullScreenQuad quad_;
  Cleanup viewport_;
  Rgba passing_ = {0, 255, 0, 255};
  Rgba rejected_ = {255, 0, 0, 255};
};

void SetDepthRange(const LiveContext& context, double nearest, double farthest) {
  if (!context.IsGles()) return context.gl.DepthRange(nearest, farthest);
  context.gl.DepthRangef(static_cast<GLfloat>(nearest), static_cast<GLfloat>(farthest));
}

// The depth test must tell each of the levels 0, 1, 2, 3, 4, 8, 16... from the next. A buffer with
// fewer bits cannot keep the first five apart. The depth range sets the depth, because a vertex's z
// is too coarse near zero.
void UseDepthBits(const Attempt& attempt) {
  if (attempt.size > 32) throw OutOfReach(32, "depths are passed to GL as 32-bit floats");
  const LiveContext& context = attempt.context;
  TestPixel pixel(context);
  const Cleanup test = ScopedCapability(attempt.gl, GL_DEPTH_TEST, true);
  const Cleanup range([&context] { SetDepthRange(context, 0, 1); });
  const double top = std::ldexp(1, attempt.size) - 1;
  // The added quarter gives the same level whether the driver truncates or rounds.
  const auto depth_of = [top](double level) { return std::fmin((level + 0.25) / top, 1); };
  for (std::int64_t level = 0; static_cast<double>(level) < top;) {
    const std::int64_t next = level < 4 ? level + 1 : 2 * level;
    const double low = depth_of(static_cast<double>(level));
    const double high = depth_of(static_cast<double>(next));
    attempt.gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    // The first depth comes from a draw too. If clears round and draws truncate, comparing one with
    // the other would seem to give an extra bit.
    SetDepthRange(context, high, high);
    pixel.DrawRejected();
    SetDepthRange(context, low, low);
    pixel.DrawPassing();
    SetDepthRange(context, high, high);
    pixel.DrawRejected();
    if (!pixel.CheckAndSwapColors()) {
      throw DriverFailure(
          fmt::format("the depth test does not tell level {} from {}", level, next));
    }
    level = next;
  }
}

// A clear masks its value to the bits that exist, but the stencil test clamps its reference value.
// So for a bit that does not exist, the two differ.
void UseStencilBits(const Attempt& attempt) {
  if (attempt.size > 31) throw OutOfReach(31, "stencil values are passed to GL as ints");
  const Gl& gl = attempt.gl;
  TestPixel pixel(attempt.context);
  const Cleanup test = ScopedCapability(gl, GL_STENCIL_TEST, true);
  const Cleanup defaults([&gl] {
    gl.ClearStencil(0);
    gl.StencilFunc(GL_ALWAYS, 0, ~0U);
    gl.StencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
  });
  gl.StencilOp(GL_KEEP, GL_KEEP, GL_ZERO);
  for (int bit = 0; bit < attempt.size; ++bit) {
    gl.ClearStencil(1 << bit);
    gl.Clear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    gl.StencilFunc(GL_EQUAL, 1 << bit, ~0U);
    pixel.DrawPassing();
    pixel.DrawRejected();
    if (!pixel.CheckAndSwapColors()) {
      throw DriverFailure(fmt::format("the stencil test is wrong for bit {}", bit));
    }
  }
}

}  // namespace

std::vector<Case> DepthStencilProofs() {
  return LimitProofCases({
      {.limit = "GL_DEPTH_BITS", .use = UseDepthBits, .needs = {need::Shaders()}},
      {.limit = "GL_STENCIL_BITS", .use = UseStencilBits, .needs = {need::Shaders()}},
  });
}

}  // namespace glgate
