// The blocks of each codec, and the halves of blocks that one codec borrows from another.
#pragma once

#include <vector>

#include "cases/proofs/formats/blocks/blocks.h"

namespace glgate::blocks {

std::vector<CompressedBlock> Dxt1Blocks(bool has_alpha);
std::vector<CompressedBlock> Dxt3Blocks();
std::vector<CompressedBlock> Dxt5Blocks();
std::vector<CompressedBlock> RgtcBlocks(bool has_green, bool is_signed);
std::vector<CompressedBlock> BptcBlocks();
std::vector<CompressedBlock> BptcFloatBlocks(bool is_signed);
std::vector<CompressedBlock> Etc1Blocks();
std::vector<CompressedBlock> Etc2Blocks();
std::vector<CompressedBlock> Etc2PunchthroughBlocks();
std::vector<CompressedBlock> Etc2EacBlocks();
std::vector<CompressedBlock> Eac11Blocks(bool has_green, bool is_signed);
std::vector<CompressedBlock> AstcBlocks(const BlockSize& size, bool is_srgb);

// One channel of RGTC, which is also the alpha of DXT5. `plane` is that of ScatteredIndex.
CompressedBlock RgtcChannel(int endpoint0, int endpoint1, bool is_signed, int plane);

// The tolerance of S3TC and RGTC for endpoints `distance` apart, where `step` is one 8-bit step.
// GPUs only approximate the fractions in these codecs' equations. They are built to the bound in
// section 19.5.2 of the Direct3D 11.3 Functional Specification: 3% of the distance plus a step.
// The step is kept at 8 bits for RGTC too, since OpenGL promises no more precision for it.
constexpr double InterpolationTolerance(double distance, double step) {
  return 0.03 * distance + step;
}

// The weight, from 0 to 64, of a BPTC index. The specification's tables are these rounded
// fractions.
constexpr int BptcWeight(int index, int bits) {
  const int max_index = (1 << bits) - 1;
  return (64 * index + max_index / 2) / max_index;
}

}  // namespace glgate::blocks
