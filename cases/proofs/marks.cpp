#include "cases/proofs/marks.h"

#include <algorithm>
#include <cstdlib>

#include "base/fmt.h"
#include "cases/toolkit/errors.h"

namespace glgate {
namespace {

constexpr int kMinChannel = 32;
constexpr int kChannelValues = 256 - 2 * kMinChannel;

// A hash of both. The multiplier is 2^32 over the golden ratio, and the shifts bring its well-mixed
// high bits down.
std::uint32_t Mix(std::uint32_t seed, std::uint32_t number) {
  constexpr std::uint32_t kMultiplier = 0x9E3779B1U;
  std::uint32_t bits = (seed + number + 1) * kMultiplier;
  bits = (bits ^ (bits >> 15) ^ seed) * kMultiplier;
  return bits ^ (bits >> 16);
}

}  // namespace

Marks::Marks(std::string_view proof, ContextKind context)
    : context_(static_cast<std::uint32_t>(context) + 1) {
  for (const char letter : proof) seed_ = Mix(seed_, static_cast<unsigned char>(letter));
}

Marks Marks::For(std::size_t number) const {
  Marks other = *this;
  other.seed_ = Mix(~seed_, static_cast<std::uint32_t>(number));
  return other;
}

Marks Marks::SharedByContexts() const {
  Marks shared = *this;
  shared.context_ = 0;
  return shared;
}

Rgba Marks::operator[](int slot) const {
  std::uint32_t bits = Mix(Mix(seed_, context_), static_cast<std::uint32_t>(slot));
  Rgba mark;
  for (std::uint8_t& channel : mark) {
    channel = static_cast<std::uint8_t>(kMinChannel + (bits >> 24) * kChannelValues / 256);
    bits <<= 8;
  }
  return mark;
}

Rgba Inverted(Rgba color) {
  for (std::uint8_t& channel : color) channel = 255 - channel;
  return color;
}

Vec4 ToVec4(const Rgba& color) {
  Vec4 vector;
  std::transform(color.begin(), color.end(), vector.begin(),
                 [](std::uint8_t channel) { return static_cast<GLfloat>(channel) / 255; });
  return vector;
}

std::string GlslLiteral(const Rgba& color) {
  const Vec4 vector = ToVec4(color);
  return fmt::format("vec4({:.5f}, {:.5f}, {:.5f}, {:.5f})", vector[0], vector[1], vector[2],
                     vector[3]);
}

bool Resembles(const Rgba& found, const Rgba& expected) {
  return std::equal(found.begin(), found.end(), expected.begin(),
                    [](int a, int b) { return std::abs(a - b) <= 3; });
}

bool IsWrongColor(const LiveContext& context, const Rgba& found, const Rgba& expected) {
  return context.draws && !Resembles(found, expected);
}

std::string ColorText(const Rgba& color) {
  return fmt::format("({}, {}, {}, {})", color[0], color[1], color[2], color[3]);
}

void ThrowWrongColor(std::string_view what, const Rgba& found, const Rgba& expected) {
  throw DriverFailure(fmt::format("{} is {}, not {}", what, ColorText(found), ColorText(expected)));
}

void ExpectCleared(const LiveContext& context, const std::vector<Rgba>& pixels) {
  for (const Rgba& pixel : pixels) {
    if (IsWrongColor(context, pixel, {}))
      ThrowWrongColor("a pixel that was just cleared", pixel, {});
  }
}

}  // namespace glgate
