// What the codecs share: the indices of their texels, and the arithmetic on their fields.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include "cases/proofs/formats/blocks/blocks.h"

namespace glgate::blocks {

using IntRgb = std::array<int, 3>;
using IntRgba = std::array<int, 4>;

inline constexpr int kTexelsIn4x4 = 16;
inline constexpr int kAlphaChannel = 3;

// The tolerance of a codec that is specified to the bit, where `step` is the precision of its
// output. One step allows for a conversion that truncates, and the rest for floating-point error.
constexpr double ExactTolerance(double step) { return 1.25 * step; }

// An index of up to four bits for a texel, counted row by row. Every value occurs in 16 texels,
// neighbours differ, and no flip or transposition leaves the pattern as it is. Channels with
// indices of their own pass different values of `plane`.
inline int ScatteredIndex(int texel, int bits, int plane = 0) {
  constexpr std::array<int, kTexelsIn4x4> kPattern = {0, 15, 5,  10, 6, 9, 2,  13,
                                                      3, 12, 11, 4,  8, 7, 14, 1};
  return kPattern[(texel + 5 * plane) % kTexelsIn4x4] >> (4 - bits);
}

// Widens a normalized value by repeating its bits.
inline int ReplicateBits(int value, int from_bits, int to_bits) {
  int repeated = 0;
  int bits = 0;
  for (; bits < to_bits; bits += from_bits) repeated = repeated << from_bits | value;
  return repeated >> (bits - to_bits);
}

// The interpolation of BPTC and ASTC, whose weights run from 0 to 64.
inline int MixIn64ths(int from, int to, int weight) {
  return (from * (64 - weight) + to * weight + 32) >> 6;
}

inline std::array<double, 4> FromUnorm8(const IntRgba& color) {
  return {color[0] / 255.0, color[1] / 255.0, color[2] / 255.0, color[3] / 255.0};
}

// The next two functions join the halves of a 16-byte block. A half that holds a single channel has
// its values in red.
inline CompressedBlock JoinAlphaAndColor(CompressedBlock alpha, const CompressedBlock& color) {
  alpha.mode += "; " + color.mode;
  alpha.bytes.insert(alpha.bytes.end(), color.bytes.begin(), color.bytes.end());
  for (std::size_t i = 0; i < alpha.texels.size(); ++i) {
    const auto& rgb = color.texels[i];
    alpha.texels[i] = {rgb[0], rgb[1], rgb[2], alpha.texels[i][0]};
  }
  alpha.tolerance = std::max(alpha.tolerance, color.tolerance);
  return alpha;
}

inline CompressedBlock JoinRedAndGreen(CompressedBlock red, const CompressedBlock& green) {
  red.mode = "red with " + red.mode + "; green with " + green.mode;
  red.bytes.insert(red.bytes.end(), green.bytes.begin(), green.bytes.end());
  for (std::size_t i = 0; i < red.texels.size(); ++i) red.texels[i][1] = green.texels[i][0];
  red.tolerance = std::max(red.tolerance, green.tolerance);
  return red;
}

}  // namespace glgate::blocks
