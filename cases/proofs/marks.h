// A slot is one of the things that a limit counts: a texel, a uniform, an attribute. A mark is the
// pseudo-random colour that stands for a slot, so a slot that is lost, or mistaken for another,
// shows as a very different colour.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "cases/toolkit/render_target.h"

namespace glgate {

using Vec4 = std::array<GLfloat, 4>;

// A mark for every slot. Drivers reuse memory without clearing it, so each drawing that is checked
// needs a set of its own: otherwise the pixels of an earlier one could pass for its result.
class Marks {
 public:
  // The same for the same proof and kind of context, so that a failure can be reproduced.
  Marks(std::string_view proof, ContextKind context);

  // An unrelated set for each number, such as a size or an axis.
  Marks For(std::size_t number) const;

  // A set that does not depend on the context, for marks that are written into a shader's text. The
  // driver's cache can then serve all contexts, which matters for shaders that are slow to compile.
  // Pixels that are checked must not come from this set.
  Marks SharedByContexts() const;

  // No channel is near 0 or 255, which is what a missing slot usually gives.
  Rgba operator[](int slot) const;

 private:
  std::uint32_t seed_ = 0;
  std::uint32_t context_;
};

// Textures hold inverted marks, and shaders invert them again. If the driver reuses an upload's
// staging memory for the read-back, the uploaded texels so cannot pass for drawn pixels.
Rgba Inverted(Rgba color);

Vec4 ToVec4(const Rgba& color);

// "vec4(0.25098, ...)".
std::string GlslLiteral(const Rgba& color);

// Allows for the rounding of a low-precision shader.
bool Resembles(const Rgba& found, const Rgba& expected);

// Whether a colour that was read back is not the expected one. It never is on a renderer that draws
// nothing, so a proof goes on there with all its calls.
bool IsWrongColor(const LiveContext& context, const Rgba& found, const Rgba& expected);

// "(12, 200, 31, 77)".
std::string ColorText(const Rgba& color);

// Throws DriverFailure: "<what> is (0, 0, 0, 0), not (12, 200, 31, 77)".
[[noreturn]] void ThrowWrongColor(std::string_view what, const Rgba& found, const Rgba& expected);

// Throws DriverFailure unless all the pixels are zero. Check a target so before drawing to it: an
// earlier run of glgate drew the same marks, and may have left them in the GPU's memory.
void ExpectCleared(const LiveContext& context, const std::vector<Rgba>& pixels);

}  // namespace glgate
