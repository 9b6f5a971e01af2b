#include "cases/proofs/formats/blocks/blocks.h"

#include "cases/proofs/formats/blocks/codecs.h"

namespace glgate {

std::vector<CompressedBlock> BlocksOf(const FormatLayout& layout) {
  const bool is_signed = layout.encoding == Encoding::kSnorm || layout.encoding == Encoding::kFloat;
  switch (layout.codec) {
    case Codec::kNone:
      break;
    case Codec::kDxt1:
      return blocks::Dxt1Blocks(layout.Has('a'));
    case Codec::kDxt3:
      return blocks::Dxt3Blocks();
    case Codec::kDxt5:
      return blocks::Dxt5Blocks();
    case Codec::kRgtc:
      return blocks::RgtcBlocks(layout.Has('g'), is_signed);
    case Codec::kBptc:
      return blocks::BptcBlocks();
    case Codec::kBptcFloat:
      return blocks::BptcFloatBlocks(is_signed);
    case Codec::kEtc1:
      return blocks::Etc1Blocks();
    case Codec::kEtc2:
      return blocks::Etc2Blocks();
    case Codec::kEtc2Punchthrough:
      return blocks::Etc2PunchthroughBlocks();
    case Codec::kEtc2Eac:
      return blocks::Etc2EacBlocks();
    case Codec::kEac:
      return blocks::Eac11Blocks(layout.Has('g'), is_signed);
    case Codec::kAstc:
      return blocks::AstcBlocks(layout.block, layout.encoding == Encoding::kSrgb);
  }
  return {};
}

}  // namespace glgate
