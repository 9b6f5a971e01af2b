#include "cases/toolkit/objects.h"

#include <array>

namespace glgate {
namespace {

GlObject Generate(decltype(Gl::GenTextures) generate, decltype(Gl::DeleteTextures) destroy) {
  GLuint id = 0;
  generate(1, &id);
  return {id, Cleanup([destroy, id] { destroy(1, &id); })};
}

}  // namespace

GlObject NewBuffer(const Gl& gl, GLenum target, const void* data, std::size_t bytes) {
  GlObject buffer = Generate(gl.GenBuffers, gl.DeleteBuffers);
  gl.BindBuffer(target, buffer.id);
  gl.BufferData(target, static_cast<GLsizeiptr>(bytes), data, GL_STATIC_DRAW);
  return buffer;
}

GlObject NewFramebuffer(const Gl& gl) {
  GlObject framebuffer = Generate(gl.GenFramebuffers, gl.DeleteFramebuffers);
  gl.BindFramebuffer(GL_FRAMEBUFFER, framebuffer.id);
  return framebuffer;
}

GlObject NewRenderbuffer(const Gl& gl) {
  GlObject renderbuffer = Generate(gl.GenRenderbuffers, gl.DeleteRenderbuffers);
  gl.BindRenderbuffer(GL_RENDERBUFFER, renderbuffer.id);
  return renderbuffer;
}

GlObject NewVertexArray(const Gl& gl) {
  GlObject array = Generate(gl.GenVertexArrays, gl.DeleteVertexArrays);
  gl.BindVertexArray(array.id);
  return array;
}

GlObject NewTexture(const Gl& gl, GLenum target) {
  GlObject texture = Generate(gl.GenTextures, gl.DeleteTextures);
  gl.BindTexture(target, texture.id);
  gl.TexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  gl.TexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  gl.TexParameteri(target, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  gl.TexParameteri(target, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
  if (target == GL_TEXTURE_3D) gl.TexParameteri(target, GL_TEXTURE_WRAP_R, GL_CLAMP_TO_EDGE);
  return texture;
}

Cleanup ScopedCapability(const Gl& gl, GLenum capability, bool enabled) {
  const auto set = [&gl, capability](bool on) { (on ? gl.Enable : gl.Disable)(capability); };
  const bool before = gl.IsEnabled(capability) == GL_TRUE;
  set(enabled);
  return Cleanup([set, before] { set(before); });
}

Cleanup ScopedViewport(const Gl& gl, int x, int y, int width, int height) {
  std::array<GLint, 4> before{};
  gl.GetIntegerv(GL_VIEWPORT, before.data());
  gl.Viewport(x, y, width, height);
  return Cleanup([&gl, before] { gl.Viewport(before[0], before[1], before[2], before[3]); });
}

GLint GetInteger(const Gl& gl, GLenum name) {
  GLint value = 0;
  gl.GetIntegerv(name, &value);
  return value;
}

}  // namespace glgate
