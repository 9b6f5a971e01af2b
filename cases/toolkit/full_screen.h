#pragma once

#include "cases/toolkit/objects.h"
#include "probe/live_context.h"

namespace glgate {

// Creates and binds a vertex array object, if the context has them. A core profile needs one to
// draw.
GlObject NewVertexArrayIfAny(const LiveContext& context);

// Feeds an attribute from the bound array buffer, `components` floats for each vertex.
Cleanup ScopedAttribute(const Gl& gl, GLuint location, int components, std::size_t first_byte = 0);

// Two triangles that fill the viewport exactly, as attribute 0. Their vertices stay bound.
class FullScreenQuad {
 public:
  static constexpr int kVertices = 4;

  explicit FullScreenQuad(const LiveContext& context);

  // With the program in use. Checks no error, so that it can be timed.
  void Draw() const { gl_->DrawArrays(GL_TRIANGLE_STRIP, 0, kVertices); }

 private:
  const Gl* gl_;
  GlObject array_;
  GlObject corners_;
  Cleanup attribute_;
};

}  // namespace glgate
