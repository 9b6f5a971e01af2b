// RGTC1 and RGTC2, from the appendix of ARB_texture_compression_rgtc.
#include <cmath>

#include "cases/proofs/formats/blocks/bit_writer.h"
#include "cases/proofs/formats/blocks/codecs.h"
#include "cases/proofs/formats/blocks/parts.h"

namespace glgate::blocks {

CompressedBlock RgtcChannel(int endpoint0, int endpoint1, bool is_signed, int plane) {
  const double step = is_signed ? 1.0 / 127 : 1.0 / 255;
  const double from = endpoint0 * step;
  const double to = endpoint1 * step;
  const bool has_eight_values = endpoint0 > endpoint1;
  const int intervals = has_eight_values ? 7 : 5;
  // With eight values, the loop overwrites the two ends of the range.
  std::array<double, 8> palette = {from, to, 0, 0, 0, 0, is_signed ? -1.0 : 0.0, 1};
  for (int i = 1; i < intervals; ++i) {
    palette[i + 1] = ((intervals - i) * from + i * to) / intervals;
  }

  CompressedBlock block;
  block.mode = has_eight_values ? "eight values" : "six values and the ends of the range";
  block.tolerance = InterpolationTolerance(std::abs(from - to), step);
  BitWriter writer;
  writer.Put(endpoint0, 8);
  writer.Put(endpoint1, 8);
  for (int texel = 0; texel < kTexelsIn4x4; ++texel) {
    const int code = ScatteredIndex(texel, 3, plane);
    writer.Put(code, 3);
    block.texels.push_back({palette[code], 0, 0, 1});
  }
  block.bytes = writer.bytes();
  return block;
}

std::vector<CompressedBlock> RgtcBlocks(bool has_green, bool is_signed) {
  // The signed endpoints lie on both sides of zero, so an unsigned comparison picks the wrong mode.
  const auto eight_values = [is_signed](int plane) {
    return is_signed ? RgtcChannel(75, -100, true, plane) : RgtcChannel(220, 45, false, plane);
  };
  const auto six_values = [is_signed](int plane) {
    return is_signed ? RgtcChannel(-80, 60, true, plane) : RgtcChannel(60, 200, false, plane);
  };
  if (!has_green) return {eight_values(0), six_values(0)};
  return {JoinRedAndGreen(eight_values(0), six_values(1)),
          JoinRedAndGreen(six_values(0), eight_values(1))};
}

}  // namespace glgate::blocks
