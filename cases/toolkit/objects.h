// Owners of GL objects and of changes to state. None may outlive its function table or context.
#pragma once

#include <functional>
#include <utility>
#include <vector>

#include "base/cleanup.h"
#include "probe/gl.h"

namespace glgate {

struct GlObject {
  GLuint id = 0;
  Cleanup deletion;
};

// Each new object is left bound. Deleting it binds the default one again.
GlObject NewBuffer(const Gl& gl, GLenum target, const void* data, std::size_t bytes);
template <typename Element>
GlObject NewBuffer(const Gl& gl, GLenum target, const std::vector<Element>& elements) {
  return NewBuffer(gl, target, elements.data(), elements.size() * sizeof(Element));
}
GlObject NewFramebuffer(const Gl& gl);
GlObject NewRenderbuffer(const Gl& gl);
GlObject NewVertexArray(const Gl& gl);
// The texture is unfiltered, clamped and without mipmaps, which ES 2.0 requires of one whose size
// is not a power of two.
GlObject NewTexture(const Gl& gl, GLenum target);

// Each sets state until the result is destroyed.
Cleanup ScopedCapability(const Gl& gl, GLenum capability, bool enabled);
Cleanup ScopedViewport(const Gl& gl, int x, int y, int width, int height);

GLint GetInteger(const Gl& gl, GLenum name);

}  // namespace glgate
