// Owners of GL objects and of changes to state. None may outlive its function table or context.
#pragma once

#include <functional>
#include <utility>
#include <vector>

#include "probe/gl.h"

namespace glgate {

// Runs a function at the end of its life: how the toolkit puts state back.
class [[nodiscard]] Undo {
 public:
  Undo() = default;
  explicit Undo(std::function<void()> undo) : undo_(std::move(undo)) {}
  Undo(Undo&& other) noexcept : undo_(std::exchange(other.undo_, nullptr)) {}
  Undo& operator=(Undo other) noexcept {
    undo_.swap(other.undo_);
    return *this;
  }
  ~Undo() {
    if (undo_) undo_();
  }

 private:
  std::function<void()> undo_;
};

struct GlObject {
  GLuint id = 0;
  Undo deletion;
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
// Unfiltered, clamped and without mipmaps: only so is a texture of any size complete in ES 2.0.
GlObject NewTexture(const Gl& gl, GLenum target);

// Each sets state until the result is destroyed.
Undo ScopedCapability(const Gl& gl, GLenum capability, bool enabled);
Undo ScopedViewport(const Gl& gl, int x, int y, int width, int height);

GLint GetInteger(const Gl& gl, GLenum name);

}  // namespace glgate
