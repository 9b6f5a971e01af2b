#include "cases/proofs/limits/marks.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "cases/toolkit/errors.h"

namespace glgate {

Rgba Mark(int slot) {
  // The multiplier is 2^32 over the golden ratio; the shift brings high bits to the low channels.
  std::uint32_t bits = (slot + 1U) * 0x9E3779B1U;
  bits = (bits ^ (bits >> 15)) * 0x9E3779B1U;
  Rgba mark;
  for (std::uint8_t& channel : mark) {
    channel = static_cast<std::uint8_t>(32 + (bits >> 24) * 7 / 8);
    bits <<= 8;
  }
  return mark;
}

Vec4 ToVec4(const Rgba& color) {
  Vec4 vector;
  std::transform(color.begin(), color.end(), vector.begin(),
                 [](std::uint8_t channel) { return static_cast<GLfloat>(channel) / 255; });
  return vector;
}

std::string Literal(const Rgba& color) {
  const Vec4 vector = ToVec4(color);
  return fmt::format("vec4({:.5f}, {:.5f}, {:.5f}, {:.5f})", vector[0], vector[1], vector[2],
                     vector[3]);
}

bool Resembles(const Rgba& found, const Rgba& expected) {
  return std::equal(found.begin(), found.end(), expected.begin(),
                    [](int a, int b) { return std::abs(a - b) <= 3; });
}

void ThrowWrongColor(std::string_view what, const Rgba& found, const Rgba& expected) {
  const auto text = [](const Rgba& color) {
    return fmt::format("({}, {}, {}, {})", color[0], color[1], color[2], color[3]);
  };
  throw DriverFailure(fmt::format("{} is {}, not {}", what, text(found), text(expected)));
}

}  // namespace glgate
