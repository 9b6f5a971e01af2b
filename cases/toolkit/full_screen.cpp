#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

constexpr GLfloat kCorners[] = {-1, -1, 1, -1, -1, 1, 1, 1};

}  // namespace

GlObject NewVertexArrayIfAny(const LiveContext& context) {
  return context.AtLeast({3, 0}, {3, 0}) ? NewVertexArray(context.gl) : GlObject();
}

Cleanup ScopedAttribute(const Gl& gl, GLuint location, int components, std::size_t first_byte) {
  gl.VertexAttribPointer(location, components, GL_FLOAT, GL_FALSE, 0,
                         reinterpret_cast<const void*>(first_byte));
  gl.EnableVertexAttribArray(location);
  return Cleanup([&gl, location] { gl.DisableVertexAttribArray(location); });
}

FullScreenQuad::FullScreenQuad(const LiveContext& context)
    : gl_(&context.gl),
      array_(NewVertexArrayIfAny(context)),
      corners_(NewBuffer(context.gl, GL_ARRAY_BUFFER, kCorners, sizeof kCorners)),
      attribute_(ScopedAttribute(context.gl, 0, 2)) {}

}  // namespace glgate
