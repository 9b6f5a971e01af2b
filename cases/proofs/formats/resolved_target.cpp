#include "cases/proofs/formats/resolved_target.h"

#include "base/fmt.h"
#include "cases/toolkit/errors.h"

namespace glgate {

ResolvedTarget::ResolvedTarget(const FormatAttempt& attempt, int samples)
    : gl_(&attempt.gl),
      buffers_((attempt.layout.IsColor() ? GL_COLOR_BUFFER_BIT : 0) |
               (attempt.layout.Has('d') ? GL_DEPTH_BUFFER_BIT : 0) |
               (attempt.layout.Has('s') ? GL_STENCIL_BUFFER_BIT : 0)),
      resolved_(attempt.context, attempt.format, AttachmentFor(attempt.support)),
      viewport_(ScopedViewport(attempt.gl, 0, 0, 1, 1)),
      dither_(ScopedCapability(attempt.gl, GL_DITHER, false)) {
  CheckFramebuffer(*gl_);
  if (samples == 0) return;
  multisampled_.emplace(attempt.context, attempt.format, Attachment::kRenderbuffer, samples);
  CheckFramebuffer(*gl_);
  if (const int found = multisampled_->Samples(); found < samples) {
    throw DriverFailure(fmt::format("GL_SAMPLES is {}", found));
  }
}

const FormatFramebuffer& ResolvedTarget::Resolve() const {
  CheckError(*gl_, "drawing");
  if (multisampled_) {
    constexpr int kWidth = FormatFramebuffer::kWidth;
    gl_->BindFramebuffer(GL_DRAW_FRAMEBUFFER, resolved_.id());
    gl_->BlitFramebuffer(0, 0, kWidth, 1, 0, 0, kWidth, 1, buffers_, GL_NEAREST);
    CheckError(*gl_, "glBlitFramebuffer");
  }
  gl_->BindFramebuffer(GL_FRAMEBUFFER, resolved_.id());
  return resolved_;
}

}  // namespace glgate
