// Compressed blocks that are put together from the specifications, with the texels that they hold.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "model/format_layout.h"

namespace glgate {

struct CompressedBlock {
  std::string mode;  // for messages: "three colours and transparent black"
  std::vector<std::uint8_t> bytes;
  // Row by row, as a shader reads them, but with sRGB still encoded. A missing channel is 0, and a
  // missing alpha is 1.
  std::vector<std::array<double, 4>> texels;
  // How far the specification lets each channel of any of these texels be off.
  double tolerance = 0;
};

// A block for each mode of a compressed format, alpha modes included. Some texels in a row of the
// first block differ strongly from their right-hand neighbours, so that filtering shows.
std::vector<CompressedBlock> BlocksOf(const FormatLayout& layout);

}  // namespace glgate
