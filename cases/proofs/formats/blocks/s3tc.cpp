// DXT1, DXT3 and DXT5, from the appendix of EXT_texture_compression_s3tc.
#include <algorithm>
#include <cmath>

#include "cases/proofs/formats/blocks/bit_writer.h"
#include "cases/proofs/formats/blocks/codecs.h"
#include "cases/proofs/formats/blocks/parts.h"

namespace glgate::blocks {
namespace {

// The endpoints are in RGB565. The first packs to the larger number.
constexpr IntRgb kDxtOrange = {28, 38, 6};
constexpr IntRgb kDxtBlue = {7, 17, 25};

int Pack565(const IntRgb& color) { return color[0] << 11 | color[1] << 5 | color[2]; }

// The order of the endpoints selects the mode.
CompressedBlock DxtColor(const IntRgb& color0, const IntRgb& color1, bool black_is_transparent) {
  constexpr IntRgb kMax = {31, 63, 31};
  const bool has_four_colors = Pack565(color0) > Pack565(color1);
  CompressedBlock block;
  std::array<std::array<double, 4>, 4> palette{};
  for (auto& entry : palette) entry[kAlphaChannel] = 1;
  for (int c = 0; c < 3; ++c) {
    const double from = static_cast<double>(color0[c]) / kMax[c];
    const double to = static_cast<double>(color1[c]) / kMax[c];
    palette[0][c] = from;
    palette[1][c] = to;
    palette[2][c] = has_four_colors ? (2 * from + to) / 3 : (from + to) / 2;
    palette[3][c] = has_four_colors ? (from + 2 * to) / 3 : 0;
    block.tolerance =
        std::max(block.tolerance, InterpolationTolerance(std::abs(from - to), 1.0 / 255));
  }
  if (has_four_colors) {
    block.mode = "four colours";
  } else if (black_is_transparent) {
    block.mode = "three colours and transparent black";
    palette[3][kAlphaChannel] = 0;
  } else {
    block.mode = "three colours and opaque black";
  }

  BitWriter writer;
  writer.Put(Pack565(color0), 16);
  writer.Put(Pack565(color1), 16);
  for (int texel = 0; texel < kTexelsIn4x4; ++texel) {
    const int code = ScatteredIndex(texel, 2);
    writer.Put(code, 2);
    block.texels.push_back(palette[code]);
  }
  block.bytes = writer.bytes();
  return block;
}

// DXT3 and DXT5 have four colours whatever the order of the endpoints. The specification notes that
// some GPUs heed the order all the same, and advises against the other one.
CompressedBlock DxtColorAfterAlpha() { return DxtColor(kDxtOrange, kDxtBlue, false); }

CompressedBlock Dxt3Alpha() {
  CompressedBlock block;
  block.mode = "explicit alpha";
  BitWriter writer;
  for (int texel = 0; texel < kTexelsIn4x4; ++texel) {
    const int alpha = ScatteredIndex(texel, 4, 1);
    writer.Put(alpha, 4);
    block.texels.push_back({alpha / 15.0, 0, 0, 1});
  }
  block.bytes = writer.bytes();
  return block;
}

CompressedBlock Dxt5Alpha(int alpha0, int alpha1) {
  CompressedBlock block = RgtcChannel(alpha0, alpha1, false, 1);
  block.mode = "alpha with " + block.mode;
  return block;
}

}  // namespace

std::vector<CompressedBlock> Dxt1Blocks(bool has_alpha) {
  return {DxtColor(kDxtOrange, kDxtBlue, has_alpha), DxtColor(kDxtBlue, kDxtOrange, has_alpha)};
}

std::vector<CompressedBlock> Dxt3Blocks() {
  return {JoinAlphaAndColor(Dxt3Alpha(), DxtColorAfterAlpha())};
}

std::vector<CompressedBlock> Dxt5Blocks() {
  return {JoinAlphaAndColor(Dxt5Alpha(220, 45), DxtColorAfterAlpha()),
          JoinAlphaAndColor(Dxt5Alpha(60, 200), DxtColorAfterAlpha())};
}

}  // namespace glgate::blocks
