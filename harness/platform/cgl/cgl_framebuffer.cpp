#include <gl_api/types.h>

#include "platform/cgl/cgl_context.h"
#include "platform/common.h"

namespace glgate {
namespace {

void AttachCglRenderbuffer(const CglLibrary& cgl, GLenum attachment, GLenum format, int samples) {
  constexpr GLenum kTarget = GL_RENDERBUFFER;
  GLuint name = 0;
  cgl.Call<void>("glGenRenderbuffers", 1, &name);
  cgl.Call<void>("glBindRenderbuffer", kTarget, name);
  cgl.Call<void>("glRenderbufferStorageMultisample", kTarget, samples, format, kSurfaceSize,
                 kSurfaceSize);
  cgl.Call<void>("glFramebufferRenderbuffer", GLenum{GL_FRAMEBUFFER}, attachment, kTarget, name);
  cgl.Call<void>("glBindRenderbuffer", kTarget, 0U);
}

}  // namespace

void BindCglFramebuffer(const CglLibrary& cgl, const Buffers& buffers) {
  GLuint name = 0;
  cgl.Call<void>("glGenFramebuffers", 1, &name);
  cgl.Call<void>("glBindFramebuffer", GLenum{GL_FRAMEBUFFER}, name);
  const auto attach = [&](GLenum attachment, GLenum format) {
    AttachCglRenderbuffer(cgl, attachment, format, buffers.samples);
  };
  attach(GL_COLOR_ATTACHMENT0, GL_RGBA8);
  if (buffers.stencil > 0) {
    attach(GL_DEPTH_STENCIL_ATTACHMENT,
           buffers.depth > 24 ? GL_DEPTH32F_STENCIL8 : GL_DEPTH24_STENCIL8);
  } else if (buffers.depth > 24) {
    attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F);
  } else if (buffers.depth > 0) {
    attach(GL_DEPTH_ATTACHMENT, buffers.depth > 16 ? GL_DEPTH_COMPONENT24 : GL_DEPTH_COMPONENT16);
  }
  if (cgl.Call<GLenum>("glCheckFramebufferStatus", GLenum{GL_FRAMEBUFFER}) !=
      GL_FRAMEBUFFER_COMPLETE) {
    throw Unavailable("cannot create a framebuffer with " + BuffersText(buffers));
  }
  cgl.Call<void>("glViewport", 0, 0, kSurfaceSize, kSurfaceSize);
}

}  // namespace glgate
