// Floating-point BPTC, from the appendix of ARB_texture_compression_bptc.
#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "cases/proofs/formats/blocks/bit_writer.h"
#include "cases/proofs/formats/blocks/codecs.h"
#include "cases/proofs/formats/blocks/parts.h"

namespace glgate::blocks {
namespace {

// A row of Table.MF with one subset. With more than 10 bits, the second endpoint is a difference.
struct BptcFloatMode {
  const char* name;
  int number;
  int endpoint_bits;
  int second_endpoint_bits;
};

constexpr BptcFloatMode kBptcFloatDirect = {"mode 3, direct endpoints", 3, 10, 10};
constexpr BptcFloatMode kBptcFloatDelta = {"mode 7, transformed endpoints", 7, 11, 9};

// Zero and the ends of the range have rules of their own, which our endpoints do not need.
int UnquantizeBptcFloat(int value, int bits) {
  const int magnitude = ((std::abs(value) << 15) + 0x4000) >> (bits - 1);
  return value < 0 ? -magnitude : magnitude;
}

// Scales an interpolated value to the bits of a half float, and reads them as a number.
double FinishBptcFloat(int value, bool is_signed) {
  const int half = std::abs(value) * 31 / (is_signed ? 32 : 64);
  const int exponent = half >> 10;
  const int mantissa = half & 1023;
  const double magnitude =
      exponent == 0 ? std::ldexp(mantissa, -24) : std::ldexp(1024 + mantissa, exponent - 25);
  return value < 0 ? -magnitude : magnitude;
}

CompressedBlock BptcFloatBlock(const BptcFloatMode& mode, const IntRgb& from, const IntRgb& to,
                               bool is_signed) {
  const int high_bits = mode.endpoint_bits - 10;
  BitWriter writer;
  writer.Put(mode.number, 5);
  for (const int value : from) writer.Put(value, 10);
  for (int c = 0; c < 3; ++c) {
    writer.Put(high_bits > 0 ? to[c] - from[c] : to[c], mode.second_endpoint_bits);
    writer.Put(from[c] >> 10, high_bits);
  }

  CompressedBlock block;
  block.mode = mode.name;
  double max_magnitude = 0;
  for (int texel = 0; texel < kTexelsIn4x4; ++texel) {
    // The first texel is the anchor, whose index lacks its top bit.
    const int stored_bits = texel == 0 ? 3 : 4;
    const int index = ScatteredIndex(texel, stored_bits);
    writer.Put(index, stored_bits);
    std::array<double, 4> color = {0, 0, 0, 1};
    for (int c = 0; c < 3; ++c) {
      const int mixed =
          MixIn64ths(UnquantizeBptcFloat(from[c], mode.endpoint_bits),
                     UnquantizeBptcFloat(to[c], mode.endpoint_bits), BptcWeight(index, 4));
      color[c] = FinishBptcFloat(mixed, is_signed);
      max_magnitude = std::max(max_magnitude, std::abs(color[c]));
    }
    block.texels.push_back(color);
  }
  block.bytes = writer.bytes();
  // The specification defines the result as half floats, whose step is widest at the largest value.
  block.tolerance = ExactTolerance(std::ldexp(1.0, std::ilogb(max_magnitude) - 10));
  return block;
}

}  // namespace

// Endpoints are roughly logarithms. 1.0 is near 495 in 10 unsigned bits, near 247 in 10 signed
// bits, and near twice those in 11 bits. All values stay below 8, to keep the tolerance small.
std::vector<CompressedBlock> BptcFloatBlocks(bool is_signed) {
  if (is_signed) {
    return {BptcFloatBlock(kBptcFloatDirect, {275, -225, -262}, {220, -270, 255}, true),
            BptcFloatBlock(kBptcFloatDelta, {-560, 450, 530}, {-440, 570, 470}, true)};
  }
  return {BptcFloatBlock(kBptcFloatDirect, {550, 450, 510}, {440, 535, 470}, false),
          BptcFloatBlock(kBptcFloatDelta, {1120, 900, 1060}, {880, 1140, 940}, false)};
}

}  // namespace glgate::blocks
