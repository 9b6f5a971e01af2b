// What the colour blocks of ETC1 and ETC2 share.
#pragma once

#include <array>
#include <string>

#include "cases/proofs/formats/blocks/bit_writer.h"
#include "cases/proofs/formats/blocks/parts.h"

namespace glgate::blocks {

// Punch-through formats read bit 33 as "opaque". Elsewhere it is set in all but the individual
// mode.
enum class EtcAlpha { kOpaque, kPunchedThrough };
enum class EtcSplit { kSideBySide, kFlipped };

using EtcPalette = std::array<IntRgba, 4>;

// Widens a base colour of `bits` bits and adds `offset` to each channel.
IntRgba EtcPaint(const IntRgb& base, int bits, int offset);

// Adds the indices to the first 32 bits. Each of the two subblocks has a palette.
CompressedBlock FinishEtc(std::string mode, BitWriter& writer,
                          const std::array<EtcPalette, 2>& palettes, EtcSplit split,
                          EtcAlpha alpha);

CompressedBlock EtcDifferential(EtcSplit split, EtcAlpha alpha = EtcAlpha::kOpaque);

}  // namespace glgate::blocks
