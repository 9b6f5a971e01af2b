// ASTC's LDR profile, from appendix C.2 of KHR_texture_compression_astc_hdr.
#include <cstdint>

#include "cases/proofs/formats/blocks/bit_writer.h"
#include "cases/proofs/formats/blocks/codecs.h"
#include "cases/proofs/formats/blocks/parts.h"

namespace glgate::blocks {
namespace {

// A decoder may return half floats or 8-bit values (table C.2.1). The latter are the coarser.
constexpr double kAstcTolerance = ExactTolerance(1.0 / 255);

// The second endpoint has the larger sum of r, g and b; otherwise blue contraction would apply.
constexpr IntRgba kAstcEndpoint0 = {225, 110, 40, 60};
constexpr IntRgba kAstcEndpoint1 = {50, 185, 235, 210};

// Our grids take 24 bits or more, as they must, and leave 8 bits for each value of the endpoints.
// So every field is plain bits, without trits or quints.
struct AstcGrid {
  const char* name = "";
  int width = 0;        // from 4 to 12
  int height = 0;       // from 2 to 4
  int weight_bits = 0;  // 2 or 3
  bool has_alpha = false;
  int planes = 1;  // The second plane drives alpha.
};

std::array<double, 4> FromAstcUnorm16(const IntRgba& color, bool is_srgb) {
  std::array<double, 4> texel{};
  for (int c = 0; c < 4; ++c) {
    texel[c] = is_srgb && c != kAlphaChannel ? (color[c] >> 8) / 255.0 : color[c] / 65536.0;
    if (color[c] == 65535) texel[c] = 1;
  }
  return texel;
}

// These are the first, second and sixth layouts of table C.2.8.
void PutAstcBlockMode(BitWriter& writer, const AstcGrid& grid) {
  const int range = grid.weight_bits == 2 ? 4 : 7;  // table C.2.7, at low precision
  if (grid.width == 12) {
    writer.Put(0, 2);
    writer.Put(range >> 1, 2);
  } else {
    writer.Put(range >> 1, 2);
    writer.Put(grid.width >= 8, 2);
  }
  writer.Put(range, 1);
  writer.Put(grid.height - 2, 2);
  writer.Put(grid.width % 4, 2);
  writer.Put(0, 1);
  writer.Put(grid.planes - 1, 1);
}

int AstcStoredWeight(const AstcGrid& grid, int point, int plane) {
  return ScatteredIndex(point, grid.weight_bits, plane);
}

std::vector<std::uint8_t> AstcGridBytes(const AstcGrid& grid) {
  constexpr int kRgbDirect = 8;
  constexpr int kRgbaDirect = 12;
  BitWriter writer;
  PutAstcBlockMode(writer, grid);
  writer.Put(0, 2);  // There is one partition.
  writer.Put(grid.has_alpha ? kRgbaDirect : kRgbDirect, 4);
  for (int c = 0; c < (grid.has_alpha ? 4 : 3); ++c) {
    writer.Put(kAstcEndpoint0[c], 8);
    writer.Put(kAstcEndpoint1[c], 8);
  }
  // The weights grow down from the top of the block, and the second plane's channel lies below
  // them.
  const int weights = grid.width * grid.height * grid.planes;
  const int selector_bits = grid.planes == 2 ? 2 : 0;
  while (writer.size() < 128 - weights * grid.weight_bits - selector_bits) writer.Put(0, 1);
  writer.Put(kAlphaChannel, selector_bits);
  for (int i = weights - 1; i >= 0; --i) {
    const int weight = AstcStoredWeight(grid, i / grid.planes, i % grid.planes);
    for (int bit = grid.weight_bits - 1; bit >= 0; --bit) writer.Put(weight >> bit, 1);
  }
  return writer.bytes();
}

// Where a texel lies along one axis of the grid, in sixteenths of a cell (C.2.18).
int AstcGridPosition(int texel, int block_extent, int grid_extent) {
  const int scale = (1024 + block_extent / 2) / (block_extent - 1);
  return (scale * texel * (grid_extent - 1) + 32) >> 6;
}

int AstcInfilledWeight(const AstcGrid& grid, const BlockSize& size, int x, int y, int plane) {
  const int s = AstcGridPosition(x, size.width, grid.width);
  const int t = AstcGridPosition(y, size.height, grid.height);
  // A corner beyond the grid's edge has a share of zero.
  const auto corner = [&](int right, int down) {
    const int point = (t / 16 + down) * grid.width + s / 16 + right;
    const int weight = ReplicateBits(AstcStoredWeight(grid, point, plane), grid.weight_bits, 6);
    return weight > 32 ? weight + 1 : weight;
  };
  const int across = s % 16;
  const int down = t % 16;
  const int both = (across * down + 8) >> 4;
  return (corner(0, 0) * (16 - across - down + both) + corner(1, 0) * (across - both) +
          corner(0, 1) * (down - both) + corner(1, 1) * both + 8) >>
         4;
}

CompressedBlock AstcGridBlock(const AstcGrid& grid, const BlockSize& size, bool is_srgb) {
  CompressedBlock block{grid.name, AstcGridBytes(grid), {}, kAstcTolerance};
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) {
      IntRgba color = {0, 0, 0, 65535};
      for (int c = 0; c < (grid.has_alpha ? 4 : 3); ++c) {
        const bool is_alpha = c == kAlphaChannel;
        const auto widen = [&](int value) {
          return value << 8 | (is_srgb && !is_alpha ? 0x80 : value);
        };
        const int weight = AstcInfilledWeight(grid, size, x, y, is_alpha ? grid.planes - 1 : 0);
        color[c] = MixIn64ths(widen(kAstcEndpoint0[c]), widen(kAstcEndpoint1[c]), weight);
      }
      block.texels.push_back(FromAstcUnorm16(color, is_srgb));
    }
  }
  return block;
}

CompressedBlock AstcVoidExtent(const BlockSize& size, bool is_srgb) {
  constexpr int kVoidExtentMode = 0b1'1111'1100;
  constexpr IntRgba kColor = {52000, 19800, 36200, 42900};
  BitWriter writer;
  writer.Put(kVoidExtentMode, 9);
  writer.Put(0, 1);  // The colour is LDR.
  writer.Put(3, 2);  // These bits are reserved.
  // Coordinates of all ones make no promise about the neighbouring blocks.
  for (int coordinate = 0; coordinate < 4; ++coordinate) writer.Put(-1, 13);
  for (const int value : kColor) writer.Put(value, 16);
  CompressedBlock block{"void extent", writer.bytes(), {}, kAstcTolerance};
  block.texels.assign(size.width * size.height, FromAstcUnorm16(kColor, is_srgb));
  return block;
}

}  // namespace

std::vector<CompressedBlock> AstcBlocks(const BlockSize& size, bool is_srgb) {
  // The first grid has a weight for every column, so that neighbours differ in wide blocks too.
  const AstcGrid rgb = {.name = "RGB endpoints",
                        .width = size.width,
                        .height = size.width < 8 ? 3 : 2,
                        .weight_bits = 2};
  const AstcGrid rgba = {
      .name = "RGBA endpoints", .width = 4, .height = 3, .weight_bits = 3, .has_alpha = true};
  const AstcGrid dual_plane = {.name = "RGBA endpoints, with a second plane of weights for alpha",
                               .width = 4,
                               .height = 2,
                               .weight_bits = 2,
                               .has_alpha = true,
                               .planes = 2};
  return {AstcGridBlock(rgb, size, is_srgb), AstcGridBlock(rgba, size, is_srgb),
          AstcGridBlock(dual_plane, size, is_srgb), AstcVoidExtent(size, is_srgb)};
}

}  // namespace glgate::blocks
