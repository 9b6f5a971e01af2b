#include "cases/proofs/formats/packing.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>

#include "probe/gl.h"

namespace glgate {
namespace {

// A float with five bits of exponent. No texel is a denormal.
std::uint32_t SmallFloatBits(double value, int mantissa_bits) {
  if (value == 0) return 0;
  int exponent = 0;
  const double fraction = std::frexp(std::abs(value), &exponent);
  const auto mantissa = static_cast<std::uint32_t>(std::ldexp(2 * fraction - 1, mantissa_bits));
  const std::uint32_t sign_and_exponent = (value < 0 ? 32 : 0) + exponent + 14;
  return sign_and_exponent << mantissa_bits | mantissa;
}

std::uint32_t SharedExponentBits(const Texel& texel) {
  int exponent = 0;
  std::frexp(std::max({texel[0], texel[1], texel[2]}), &exponent);
  std::uint32_t word = exponent + 15;
  for (const int channel : {2, 1, 0})
    word = word << 9 | static_cast<std::uint32_t>(std::ldexp(texel[channel], 9 - exponent));
  return word;
}

// One channel in a field of this many bits.
std::uint32_t FieldOf(const FormatLayout& layout, std::size_t channel, double value, int bits) {
  const double max = std::ldexp(1, bits) - 1;
  if (layout.channels[channel] != 's' && !layout.IsInteger()) {
    if (layout.encoding == Encoding::kUfloat) return SmallFloatBits(value, bits - 5);
    if (layout.IsFloat())
      return bits == 16 ? SmallFloatBits(value, 10)
                        : std::bit_cast<std::uint32_t>(static_cast<float>(value));
    value *= layout.encoding == Encoding::kSnorm ? (max - 1) / 2 : max;
  }
  return static_cast<std::uint32_t>(std::llround(value) & std::llround(max));
}

// In the machine's own byte order, as GL wants it.
void AppendWord(std::uint32_t word, int bits, std::vector<std::uint8_t>& bytes) {
  const auto append = [&bytes](auto narrow) {
    bytes.resize(bytes.size() + sizeof narrow);
    std::memcpy(&bytes[bytes.size() - sizeof narrow], &narrow, sizeof narrow);
  };
  if (bits == 8) append(static_cast<std::uint8_t>(word));
  if (bits == 16) append(static_cast<std::uint16_t>(word));
  if (bits == 32) append(word);
}

void AppendPacked(const FormatLayout& layout, GLenum type, const Texel& texel,
                  std::vector<std::uint8_t>& bytes) {
  // The first channel is in the highest bits, unless the type is reversed.
  const bool is_reversed =
      type == GL_UNSIGNED_INT_2_10_10_10_REV || type == GL_UNSIGNED_INT_10F_11F_11F_REV;
  const std::size_t count = layout.channels.size();
  std::uint32_t word = 0;
  int total_bits = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t channel = is_reversed ? count - 1 - i : i;
    const int bits = layout.bits[channel];
    word = word << bits | FieldOf(layout, channel, texel[channel], bits);
    total_bits += bits;
  }
  AppendWord(word, total_bits, bytes);
}

}  // namespace

int BitsOfPlainType(std::uint32_t type) {
  switch (type) {
    case GL_BYTE:
    case GL_UNSIGNED_BYTE:
      return 8;
    case GL_SHORT:
    case GL_UNSIGNED_SHORT:
    case GL_HALF_FLOAT:
    case GL_HALF_FLOAT_OES:
      return 16;
    case GL_INT:
    case GL_UNSIGNED_INT:
    case GL_FLOAT:
    case GL_FLOAT_32_UNSIGNED_INT_24_8_REV:  // a word for the depth, and one for the stencil
      return 32;
    default:
      return 0;
  }
}

std::vector<std::uint8_t> PackTexels(const FormatLayout& layout, std::uint32_t type,
                                     const std::vector<Texel>& texels) {
  std::vector<std::uint8_t> bytes;
  for (Texel texel : texels) {
    if (layout.format == GL_BGRA_EXT) std::swap(texel[0], texel[2]);
    if (const int bits = BitsOfPlainType(type); bits > 0) {
      for (std::size_t i = 0; i < layout.channels.size(); ++i)
        AppendWord(FieldOf(layout, i, texel[i], bits), bits, bytes);
    } else if (layout.encoding == Encoding::kSharedExponent) {
      AppendWord(SharedExponentBits(texel), 32, bytes);
    } else {
      AppendPacked(layout, type, texel, bytes);
    }
  }
  return bytes;
}

}  // namespace glgate
