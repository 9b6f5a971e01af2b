// A mark is the colour that stands for one slot: a texel, a uniform, an attribute. Marks are
// scattered, so a slot that is lost, or mistaken for another, shows as a very different colour.
#pragma once

#include <string>

#include "cases/toolkit/render_target.h"

namespace glgate {

using Vec4 = std::array<GLfloat, 4>;

// No channel is near zero, which is what a missing slot usually gives.
Rgba Mark(int slot);

Vec4 ToVec4(const Rgba& color);

// As a GLSL expression.
std::string Literal(const Rgba& color);

// Allows for the rounding of a low-precision shader.
bool Resembles(const Rgba& found, const Rgba& expected);

// Throws DriverFailure: "<what> is (0, 0, 0, 0), not (12, 200, 31, 77)".
[[noreturn]] void ThrowWrongColor(std::string_view what, const Rgba& found, const Rgba& expected);

}  // namespace glgate
