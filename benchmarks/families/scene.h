#pragma once

#include "cases/toolkit/full_screen.h"
#include "cases/toolkit/program.h"
#include "cases/toolkit/render_target.h"

namespace glgate {

// A textured quad, on a target so small that a draw costs little more than the driver's overhead.
// Everything stays bound. Each Change function switches between two states that draw the same
// picture.
class Scene {
 public:
  // Throws the toolkit's exceptions, and DriverFailure if the quad is drawn wrongly.
  explicit Scene(const LiveContext& context);

  void Draw() const { quad_.Draw(); }
  void ChangeAttachment();
  void ChangeSampler();

  GLuint program() const { return program_.id(); }

 private:
  const Gl* gl_;
  RenderTarget target_;
  Program program_;
  FullScreenQuad quad_;
  GLint sampler_;
  std::array<GlObject, 2> attachments_;
  GlObject picture_;
  int attachment_ = 0;
  int unit_ = 0;
};

}  // namespace glgate
