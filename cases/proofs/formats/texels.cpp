#include "cases/proofs/formats/texels.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace glgate {
namespace {

// Seven is prime, so that the channels of a texel all differ, and so do a channel's texels.
constexpr int kTellingCount = 7;
using Telling = std::array<double, kTellingCount>;

double MaxCode(int bits) { return std::ldexp(1, bits) - 1; }

// A float has 24 significant bits, so a shader can tell no more apart.
int UsableBits(int bits) { return std::min(bits, 24); }

// Alternating bits, the ends of the range and their neighbours.
Telling TellingCodes(int bits) {
  const double max = MaxCode(bits);
  return {std::ceil(max * 2 / 3), 1, max, std::floor(max / 5), max - 1, std::floor(max / 3), 0};
}

Telling TellingSignedCodes(int bits) {
  const double max = MaxCode(bits - 1);
  return {-std::floor(max * 2 / 3), max, -max, 1, std::floor(max / 3), -1, -std::floor(max / 5)};
}

Telling TellingFloats(const FormatLayout& layout, const Precision& precision, int bits) {
  const double last_bit = precision.is_low ? 0 : std::ldexp(1, bits == 32 ? -19 : -9);
  // A depth is between 0 and 1. No fixed-point format holds the second.
  if (layout.Has('d')) return {0.75 + last_bit, std::ldexp(3, -32), 1, 0.25, 0.875, 0.0625, 0};
  if (layout.encoding == Encoding::kUfloat)
    return {2.5, 0.15625, precision.is_low ? 3.5 : 992, 1.25, 0.75, 3.25, 0.375};
  if (precision.is_low) return {2.5, -3.25, 0.15625, 3.5, -0.375, 1.25, 0.75};
  // The largest half float is 65504.
  return {2.5 + last_bit, -3.25, bits == 32 ? 1000000.5 : 40000, std::ldexp(3, -12), -0.375,
          1000.5,         0.75};
}

double TellingValue(const FormatLayout& layout, const Precision& precision, std::size_t channel,
                    int texel, int index) {
  const int bits = layout.bits[channel];
  if (layout.channels[channel] == 's') return TellingCodes(std::min(bits, 8))[index];
  switch (layout.encoding) {
    case Encoding::kUnorm:
    case Encoding::kSrgb:
      return TellingCodes(UsableBits(bits))[index] / MaxCode(UsableBits(bits));
    case Encoding::kSnorm:
      return TellingSignedCodes(bits)[index] / MaxCode(bits - 1);
    case Encoding::kUint:
      return TellingCodes(bits)[index];
    case Encoding::kInt:
      // Unlike snorm, an integer tells the lowest code from its neighbour.
      return TellingSignedCodes(bits)[index] - (index == 2 ? 1 : 0);
    case Encoding::kSharedExponent:
      return std::ldexp(TellingCodes(bits)[index], precision.is_low ? -7 : 2 * texel - 7);
    case Encoding::kFloat:
    case Encoding::kUfloat:
      break;
  }
  return TellingFloats(layout, precision, bits)[index];
}

int MantissaBits(const FormatLayout& layout, int bits) {
  if (layout.encoding == Encoding::kUfloat) return bits - 5;
  return bits >= 32 ? 23 : 10;
}

// The distance from this value to the next that the channel holds.
double StepOf(const FormatLayout& layout, const Precision& precision, const Texel& texel,
              std::size_t channel) {
  const int bits = precision.bits[channel];
  if (layout.encoding == Encoding::kSharedExponent)
    return std::max({texel[0], texel[1], texel[2]}) / 256;
  if (layout.IsFloat()) return std::ldexp(std::abs(texel[channel]), -MantissaBits(layout, bits));
  return 1 / MaxCode(layout.encoding == Encoding::kSnorm ? bits - 1 : UsableBits(bits));
}

}  // namespace

std::vector<Texel> TellingTexels(const FormatLayout& layout, const Precision& precision,
                                 int shift) {
  std::vector<Texel> texels(4);
  for (int i = 0; i < 4; ++i) {
    const int texel = (i + shift) % 4;
    for (std::size_t channel = 0; channel < layout.channels.size(); ++channel) {
      const int index = (texel + 3 * static_cast<int>(channel)) % kTellingCount;
      texels[i][channel] = TellingValue(layout, precision, channel, texel, index);
    }
  }
  return texels;
}

Texel TexelNear(const FormatLayout& layout, const Texel& shares) {
  Texel texel{};
  for (std::size_t i = 0; i < layout.channels.size(); ++i) {
    // Every float format holds the eighths up to 4.
    const double steps =
        layout.IsFloat() ? 32
                         : MaxCode(layout.bits[i] - (layout.encoding == Encoding::kSnorm ? 1 : 0));
    texel[i] = std::round(shares[i] * steps) / (layout.IsFloat() ? 8 : steps);
  }
  return texel;
}

Texel ToleranceOf(const FormatLayout& layout, const Precision& precision, const Texel& texel,
                  int roundings) {
  Texel tolerance{};
  if (layout.IsInteger()) return tolerance;
  // A conversion may pick either of the two nearest values. A value that is stored as it is may
  // still be widened to more bits, which costs up to half a step.
  double steps = roundings == 0 && precision.keeps_codes ? 0.6 : 1.1 * std::max(roundings, 1);
  if (!precision.keeps_codes) steps += 0.5;
  // The specifications give sRGB's curve with no tolerance, and hardware uses tables.
  if (layout.encoding == Encoding::kSrgb) steps += 0.5;
  for (std::size_t i = 0; i < layout.channels.size(); ++i)
    tolerance[i] = steps * StepOf(layout, precision, texel, i);
  return tolerance;
}

Expected AsRgba(const FormatLayout& layout, const Texel& texel, const Texel& tolerance) {
  constexpr double kAny = std::numeric_limits<double>::infinity();
  // The rest of a depth or stencil look-up depends on the version and the profile.
  if (!layout.IsColor()) return {{texel[0], 0, 0, 0}, {tolerance[0], kAny, kAny, kAny}};
  Expected expected{{0, 0, 0, 1}};
  for (std::size_t place = 0; place < 4; ++place) {
    const std::size_t channel =
        layout.channels.find(place < 3 && layout.Has('l') ? 'l' : "rgba"[place]);
    if (channel == std::string_view::npos) continue;
    expected.value[place] = texel[channel];
    expected.tolerance[place] = tolerance[channel];
  }
  return expected;
}

Expected AsSampled(const FormatLayout& layout, const Precision& precision, Expected stored) {
  if (layout.IsInteger()) return stored;
  for (std::size_t i = 0; i < 4; ++i) {
    double& value = stored.value[i];
    double& tolerance = stored.tolerance[i];
    if (layout.encoding == Encoding::kSrgb && i < 3) {
      tolerance = DecodeSrgb(value + tolerance) - DecodeSrgb(value);
      value = DecodeSrgb(value);
    }
    // A fixed-point value's error is relative to 1, and a float's to itself.
    const bool is_relative = layout.IsFloat() && !precision.is_low && value != 0;
    tolerance +=
        precision.shader * (is_relative ? std::abs(value) : std::max(std::abs(value), 1.0));
  }
  return stored;
}

double DecodeSrgb(double encoded) {
  return encoded <= 0.04045 ? encoded / 12.92 : std::pow((encoded + 0.055) / 1.055, 2.4);
}

double EncodeSrgb(double linear) {
  return linear < 0.0031308 ? linear * 12.92 : 1.055 * std::pow(linear, 1 / 2.4) - 0.055;
}

}  // namespace glgate
