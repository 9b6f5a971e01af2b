// The depth and stencil bits of the context's own framebuffer, one bit at a time. Each step ends by
// drawing green, which the test must let through, and then red, which it must stop.

#include <fmt/core.h>

#include <cmath>

#include "cases/proofs/limits/shaders.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/core_names.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

// Whatever the framebuffer's colour depth, these survive it.
constexpr Rgba kPassed = {0, 255, 0, 255};
constexpr Rgba kStopped = {255, 0, 0, 255};

class TestBench {
 public:
  // Throws Unsupported if nothing that is drawn can be read back.
  explicit TestBench(const LiveContext& context)
      : gl_(&context.gl),
        program_(context),
        quad_(context),
        viewport_(ScopedViewport(context.gl, 0, 0, 1, 1)) {
    if (HasFramebufferObjects(context) &&
        gl_->CheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
      throw Unsupported("the context has no framebuffer of its own");
    }
    gl_->ClearColor(0, 1, 0, 1);
    gl_->Clear(GL_COLOR_BUFFER_BIT);
    gl_->ClearColor(0, 0, 0, 0);
    if (!ShowsOnlyPassed()) {
      throw Unsupported("the context's framebuffer keeps no pixels, as a hidden window need not");
    }
  }

  void Draw(const Rgba& color) const {
    program_.SetColor(color);
    quad_.Draw();
  }

  bool ShowsOnlyPassed() const {
    const Rgba color = ReadPixels(*gl_, 0, 0, 1, 1).front();
    return color[0] < 128 && color[1] >= 128;
  }

 private:
  const Gl* gl_;
  SolidProgram program_;
  FullScreenQuad quad_;
  Cleanup viewport_;
};

void SetDepthRange(const LiveContext& context, double nearest, double farthest) {
  if (!context.IsGles()) return context.gl.DepthRange(nearest, farthest);
  context.gl.DepthRangef(static_cast<GLfloat>(nearest), static_cast<GLfloat>(farthest));
}

// Tells each of the levels 0, 1, 2, 3, 4, 8, 16... from the next. Fewer bits cannot keep the first
// five apart. The depth range sets the depth, as a vertex's z is too coarse near zero.
void UseDepthBits(const Trial& trial) {
  if (trial.size > 32) throw OutOfReach(32, "depths are given as 32-bit floats");
  const LiveContext& context = trial.context;
  const TestBench bench(context);
  const Cleanup test = ScopedCapability(trial.gl, GL_DEPTH_TEST, true);
  const Cleanup range([&context] { SetDepthRange(context, 0, 1); });
  const double top = std::ldexp(1, trial.size) - 1;
  // The quarter makes a driver that truncates agree with one that rounds.
  const auto depth_of = [top](double level) { return std::fmin((level + 0.25) / top, 1); };
  for (std::int64_t level = 0; static_cast<double>(level) < top;) {
    const std::int64_t next = level < 4 ? level + 1 : 2 * level;
    const double low = depth_of(static_cast<double>(level));
    const double high = depth_of(static_cast<double>(next));
    trial.gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    // Drawn, not cleared to: a clear that rounds and a draw that truncates would gain a bit.
    SetDepthRange(context, high, high);
    bench.Draw(kStopped);
    SetDepthRange(context, low, low);
    bench.Draw(kPassed);
    SetDepthRange(context, high, high);
    bench.Draw(kStopped);
    if (!bench.ShowsOnlyPassed()) {
      throw DriverFailure(
          fmt::format("the depth test does not tell level {} from {}", level, next));
    }
    level = next;
  }
}

// A clear masks its value to the bits that exist, and the test clamps its own: for a bit that is
// not there, the two differ.
void UseStencilBits(const Trial& trial) {
  if (trial.size > 31) throw OutOfReach(31, "stencil values are given as ints");
  const Gl& gl = trial.gl;
  const TestBench bench(trial.context);
  const Cleanup test = ScopedCapability(gl, GL_STENCIL_TEST, true);
  const Cleanup defaults([&gl] {
    gl.ClearStencil(0);
    gl.StencilFunc(GL_ALWAYS, 0, ~0U);
    gl.StencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
  });
  gl.StencilOp(GL_KEEP, GL_KEEP, GL_ZERO);
  for (int bit = 0; bit < trial.size; ++bit) {
    gl.ClearStencil(1 << bit);
    gl.Clear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    gl.StencilFunc(GL_EQUAL, 1 << bit, ~0U);
    bench.Draw(kPassed);
    bench.Draw(kStopped);
    if (!bench.ShowsOnlyPassed()) {
      throw DriverFailure(fmt::format("the stencil test does not follow bit {}", bit));
    }
  }
}

constexpr LimitProof kDepthBits{"GL_DEPTH_BITS", UseDepthBits};
constexpr LimitProof kStencilBits{"GL_STENCIL_BITS", UseStencilBits};

}  // namespace

std::vector<Case> DepthStencilProofs() { return {ProofOf<kDepthBits>(), ProofOf<kStencilBits>()}; }

}  // namespace glgate
