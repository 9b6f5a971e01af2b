// Fixed-point BPTC, from the appendix of ARB_texture_compression_bptc.
#include <utility>

#include "cases/proofs/formats/blocks/bit_writer.h"
#include "cases/proofs/formats/blocks/codecs.h"
#include "cases/proofs/formats/blocks/parts.h"

namespace glgate::blocks {
namespace {

enum class BptcPBits { kNone, kPerEndpoint, kPerSubset };

// A row of Table.M, with the values that our block gives to the mode's optional fields.
struct BptcMode {
  const char* name = "";
  int number = 0;
  int subsets = 1;
  int partition_bits = 0;
  int color_bits = 0;
  int alpha_bits = 0;
  BptcPBits p_bits = BptcPBits::kNone;
  int index_bits = 0;
  int second_index_bits = 0;
  // A mode has a rotation if it has second indices. Values 1 to 3 swap alpha with r, g or b.
  int rotation = 0;
  // Mode 4 alone has a bit that gives the second indices to the colour instead of alpha.
  bool swaps_indices = false;
};

struct BptcPartition {
  std::array<int, kTexelsIn4x4> subset_of;
  std::array<int, 3> anchor_of;
};

// This partition's rows of Table.P2, Table.P3 and the anchor tables follow, by number of subsets.
constexpr int kBptcPartitionNumber = 3;
constexpr std::array<BptcPartition, 3> kBptcPartitions = {{
    {{}, {0}},
    {{0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 1, 1, 1}, {0, 15}},
    {{0, 2, 2, 2, 0, 0, 2, 2, 0, 0, 1, 1, 0, 1, 1, 1}, {0, 15, 3}},
}};

// Each subset has two endpoints, of which a mode stores the top bits.
constexpr std::array<IntRgba, 6> kBptcEndpoints = {{
    {230, 150, 50, 70},
    {40, 90, 210, 240},
    {70, 220, 120, 190},
    {200, 45, 160, 30},
    {110, 60, 245, 0},
    {170, 235, 35, 0},
}};

int BptcChannelBits(const BptcMode& mode, int channel) {
  return channel == kAlphaChannel ? mode.alpha_bits : mode.color_bits;
}

int BptcEndpointField(const BptcMode& mode, int endpoint, int channel) {
  return kBptcEndpoints[endpoint][channel] >> (8 - BptcChannelBits(mode, channel));
}

int BptcPBit(const BptcMode& mode, int endpoint) {
  return (mode.p_bits == BptcPBits::kPerSubset ? endpoint / 2 : endpoint) % 2;
}

int BptcEndpointValue(const BptcMode& mode, int endpoint, int channel) {
  const int bits = BptcChannelBits(mode, channel);
  if (bits == 0) return 255;
  const int field = BptcEndpointField(mode, endpoint, channel);
  if (mode.p_bits == BptcPBits::kNone) return ReplicateBits(field, bits, 8);
  return ReplicateBits(field << 1 | BptcPBit(mode, endpoint), bits + 1, 8);
}

// Writes one set of indices and returns their weights.
std::array<int, kTexelsIn4x4> PutBptcIndices(BitWriter& writer, const BptcPartition& partition,
                                             int bits, int plane) {
  std::array<int, kTexelsIn4x4> weights{};
  for (int texel = 0; texel < kTexelsIn4x4; ++texel) {
    // The top bit of an anchor's index is not stored, and counts as zero.
    const bool is_anchor = texel == partition.anchor_of[partition.subset_of[texel]];
    const int stored_bits = is_anchor ? bits - 1 : bits;
    const int index = ScatteredIndex(texel, stored_bits, plane);
    writer.Put(index, stored_bits);
    weights[texel] = BptcWeight(index, bits);
  }
  return weights;
}

void PutBptcEndpoints(BitWriter& writer, const BptcMode& mode) {
  const int endpoints = 2 * mode.subsets;
  for (int c = 0; c < 4; ++c) {
    for (int e = 0; e < endpoints; ++e) {
      writer.Put(BptcEndpointField(mode, e, c), BptcChannelBits(mode, c));
    }
  }
  if (mode.p_bits == BptcPBits::kNone) return;
  const int stride = mode.p_bits == BptcPBits::kPerSubset ? 2 : 1;
  for (int e = 0; e < endpoints; e += stride) writer.Put(BptcPBit(mode, e), 1);
}

CompressedBlock BptcBlock(const BptcMode& mode) {
  const BptcPartition& partition = kBptcPartitions[mode.subsets - 1];
  const bool has_second_indices = mode.second_index_bits > 0;
  BitWriter writer;
  writer.Put(1 << mode.number, mode.number + 1);
  writer.Put(kBptcPartitionNumber, mode.partition_bits);
  if (has_second_indices) writer.Put(mode.rotation, 2);
  if (mode.number == 4) writer.Put(mode.swaps_indices, 1);
  PutBptcEndpoints(writer, mode);
  auto color_weights = PutBptcIndices(writer, partition, mode.index_bits, 0);
  auto alpha_weights = has_second_indices
                           ? PutBptcIndices(writer, partition, mode.second_index_bits, 1)
                           : color_weights;
  if (mode.swaps_indices) std::swap(color_weights, alpha_weights);

  // The specification defines the result as 8-bit values.
  CompressedBlock block{"mode " + std::to_string(mode.number) + ", " + mode.name,
                        writer.bytes(),
                        {},
                        ExactTolerance(1.0 / 255)};
  for (int texel = 0; texel < kTexelsIn4x4; ++texel) {
    const int first = 2 * partition.subset_of[texel];
    IntRgba color{};
    for (int c = 0; c < 4; ++c) {
      color[c] =
          MixIn64ths(BptcEndpointValue(mode, first, c), BptcEndpointValue(mode, first + 1, c),
                     c == kAlphaChannel ? alpha_weights[texel] : color_weights[texel]);
    }
    if (mode.rotation != 0) std::swap(color[kAlphaChannel], color[mode.rotation - 1]);
    block.texels.push_back(FromUnorm8(color));
  }
  return block;
}

}  // namespace

std::vector<CompressedBlock> BptcBlocks() {
  return {
      BptcBlock({.name = "combined alpha",
                 .number = 6,
                 .color_bits = 7,
                 .alpha_bits = 7,
                 .p_bits = BptcPBits::kPerEndpoint,
                 .index_bits = 4}),
      BptcBlock({.name = "three subsets without alpha",
                 .number = 0,
                 .subsets = 3,
                 .partition_bits = 4,
                 .color_bits = 4,
                 .p_bits = BptcPBits::kPerEndpoint,
                 .index_bits = 3}),
      BptcBlock({.name = "two subsets without alpha",
                 .number = 1,
                 .subsets = 2,
                 .partition_bits = 6,
                 .color_bits = 6,
                 .p_bits = BptcPBits::kPerSubset,
                 .index_bits = 3}),
      BptcBlock({.name = "separate alpha swapped with blue",
                 .number = 4,
                 .color_bits = 5,
                 .alpha_bits = 6,
                 .index_bits = 2,
                 .second_index_bits = 3,
                 .rotation = 3,
                 .swaps_indices = true}),
      BptcBlock({.name = "separate alpha swapped with red",
                 .number = 5,
                 .color_bits = 7,
                 .alpha_bits = 8,
                 .index_bits = 2,
                 .second_index_bits = 2,
                 .rotation = 1}),
      BptcBlock({.name = "two subsets with combined alpha",
                 .number = 7,
                 .subsets = 2,
                 .partition_bits = 6,
                 .color_bits = 5,
                 .alpha_bits = 5,
                 .p_bits = BptcPBits::kPerEndpoint,
                 .index_bits = 2}),
  };
}

}  // namespace glgate::blocks
