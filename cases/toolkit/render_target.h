#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "cases/toolkit/objects.h"
#include "probe/live_context.h"

namespace glgate {

using Rgba = std::array<std::uint8_t, 4>;

// A framebuffer object with one RGBA8 texture, cleared to zero. While it lives it is bound, the
// viewport covers it, and dithering is off. Throws Unsupported, OutOfMemory or DriverFailure.
class RenderTarget {
 public:
  RenderTarget(const LiveContext& context, int width, int height);

  GLuint framebuffer() const { return framebuffer_.id; }

  // Binds the target, and returns all of it.
  std::vector<Rgba> Read() const;

 private:
  const Gl* gl_;
  int width_;
  int height_;
  GlObject texture_;
  GlObject framebuffer_;
  Cleanup viewport_;
  Cleanup dither_;
};

// GL_RGBA8, or the GL_RGBA that stands for it in ES 2.0.
GLint RgbaFormat(const LiveContext& context);

// A new texture with storage, bound to GL_TEXTURE_2D. `pixels` may be null.
GlObject NewRgbaTexture(const LiveContext& context, int width, int height, const Rgba* pixels);

// Binds the present framebuffer again when the result is destroyed. A platform without drawables
// has a framebuffer object of its own, which must stay bound.
Cleanup KeepFramebuffer(const LiveContext& context);

// Throws DriverFailure unless the bound framebuffer is complete.
void CheckFramebuffer(const Gl& gl);

// Reads the bound framebuffer, bottom row first. Also throws on any error that drawing left
// pending.
std::vector<Rgba> ReadPixels(const Gl& gl, int x, int y, int width, int height);

}  // namespace glgate
