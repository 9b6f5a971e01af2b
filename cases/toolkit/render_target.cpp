#include "cases/toolkit/render_target.h"

#include "base/fmt.h"
#include "cases/toolkit/core_names.h"
#include "cases/toolkit/errors.h"

namespace glgate {

RenderTarget::RenderTarget(const LiveContext& context, int width, int height)
    : gl_(&context.gl), width_(width), height_(height) {
  if (!HasFramebufferObjects(context)) throw Unsupported("the context has no framebuffer objects");
  const Gl& gl = context.gl;
  const GLint bound = GetInteger(gl, GL_TEXTURE_BINDING_2D);
  texture_ = NewRgbaTexture(context, width, height, nullptr);
  gl.BindTexture(GL_TEXTURE_2D, bound);
  framebuffer_ = NewFramebuffer(gl);
  gl.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_.id, 0);
  CheckFramebuffer(gl);
  viewport_ = ScopedViewport(gl, 0, 0, width, height);
  dither_ = ScopedCapability(gl, GL_DITHER, false);
  gl.Clear(GL_COLOR_BUFFER_BIT);
}

std::vector<Rgba> RenderTarget::Read() const {
  gl_->BindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id);
  return ReadPixels(*gl_, 0, 0, width_, height_);
}

GLint RgbaFormat(const LiveContext& context) {
  return context.AtLeast({1, 1}, {3, 0}) ? GL_RGBA8 : GL_RGBA;
}

GlObject NewRgbaTexture(const LiveContext& context, int width, int height, const Rgba* pixels) {
  const Gl& gl = context.gl;
  GlObject texture = NewTexture(gl, GL_TEXTURE_2D);
  gl.TexImage2D(GL_TEXTURE_2D, 0, RgbaFormat(context), width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                pixels);
  CheckError(gl, "glTexImage2D");
  return texture;
}

Cleanup KeepFramebuffer(const LiveContext& context) {
  if (!HasFramebufferObjects(context)) return {};
  const Gl& gl = context.gl;
  return Cleanup([&gl, bound = GetInteger(gl, GL_FRAMEBUFFER_BINDING)] {
    gl.BindFramebuffer(GL_FRAMEBUFFER, bound);
  });
}

void CheckFramebuffer(const Gl& gl) {
  const GLenum status = gl.CheckFramebufferStatus(GL_FRAMEBUFFER);
  CheckError(gl, "setting up a framebuffer");
  if (status == GL_FRAMEBUFFER_COMPLETE) return;
  throw DriverFailure(fmt::format("the framebuffer is incomplete (status 0x{:04X})", status));
}

std::vector<Rgba> ReadPixels(const Gl& gl, int x, int y, int width, int height) {
  CheckError(gl, "drawing");
  std::vector<Rgba> pixels(static_cast<std::size_t>(width) * height);
  gl.ReadPixels(x, y, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
  CheckError(gl, "glReadPixels");
  return pixels;
}

}  // namespace glgate
