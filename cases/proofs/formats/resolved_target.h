#pragma once

#include <optional>

#include "cases/proofs/formats/format_attempt.h"

namespace glgate {

// A complete framebuffer of the format to draw to, and one without samples to check. Without
// samples, they are the same. While it lives, dithering is off. Throws DriverFailure.
class ResolvedTarget {
 public:
  // Leaves the one to draw to bound.
  ResolvedTarget(const FormatAttempt& attempt, int samples);

  // Sets the viewport to this pixel.
  void Aim(int pixel) const { gl_->Viewport(pixel, 0, 1, 1); }

  // Resolves the samples, if there are any, and binds the result.
  const FormatFramebuffer& Resolve() const;

 private:
  const Gl* gl_;
  GLbitfield buffers_;
  FormatFramebuffer resolved_;
  std::optional<FormatFramebuffer> multisampled_;
  Cleanup viewport_;
  Cleanup dither_;
};

}  // namespace glgate
