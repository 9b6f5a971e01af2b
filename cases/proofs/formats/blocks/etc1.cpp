// The individual and differential modes of ETC1 and ETC2, from appendix C.1 of OpenGL ES 3.0.
#include <algorithm>

#include "cases/proofs/formats/blocks/codecs.h"
#include "cases/proofs/formats/blocks/etc.h"

namespace glgate::blocks {
namespace {

// Each table has a small and a large modifier.
constexpr std::array<std::array<int, 2>, 8> kEtcModifiers = {
    {{2, 8}, {5, 17}, {9, 29}, {13, 42}, {18, 60}, {24, 80}, {33, 106}, {47, 183}}};

EtcPalette EtcSubblockPalette(const IntRgb& base, int bits, int table, EtcAlpha alpha) {
  const int minor = alpha == EtcAlpha::kOpaque ? kEtcModifiers[table][0] : 0;
  const int major = kEtcModifiers[table][1];
  return {EtcPaint(base, bits, minor), EtcPaint(base, bits, major), EtcPaint(base, bits, -minor),
          EtcPaint(base, bits, -major)};
}

CompressedBlock EtcIndividual(EtcSplit split) {
  constexpr IntRgb kBase1 = {12, 8, 5};
  constexpr IntRgb kBase2 = {4, 10, 13};
  constexpr int kTable1 = 4;
  constexpr int kTable2 = 2;
  BitWriter writer(BitWriter::Order::kHighBitFirst);
  for (int c = 0; c < 3; ++c) {
    writer.Put(kBase1[c], 4);
    writer.Put(kBase2[c], 4);
  }
  writer.Put(kTable1, 3);
  writer.Put(kTable2, 3);
  writer.Put(0, 1);
  writer.Put(split == EtcSplit::kFlipped, 1);
  constexpr EtcAlpha kAlpha = EtcAlpha::kOpaque;
  return FinishEtc("individual", writer,
                   {EtcSubblockPalette(kBase1, 4, kTable1, kAlpha),
                    EtcSubblockPalette(kBase2, 4, kTable2, kAlpha)},
                   split, kAlpha);
}

}  // namespace

IntRgba EtcPaint(const IntRgb& base, int bits, int offset) {
  IntRgba color = {0, 0, 0, 255};
  for (int c = 0; c < 3; ++c)
    color[c] = std::clamp(ReplicateBits(base[c], bits, 8) + offset, 0, 255);
  return color;
}

CompressedBlock FinishEtc(std::string mode, BitWriter& writer,
                          const std::array<EtcPalette, 2>& palettes, EtcSplit split,
                          EtcAlpha alpha) {
  // All the high bits precede all the low bits, and both run backwards through the columns.
  for (const int bit : {1, 0}) {
    for (int i = kTexelsIn4x4 - 1; i >= 0; --i)
      writer.Put(ScatteredIndex(i % 4 * 4 + i / 4, 2) >> bit, 1);
  }
  if (split == EtcSplit::kFlipped) mode += ", flipped";
  if (alpha == EtcAlpha::kPunchedThrough) mode += ", with transparent texels";
  // The specification defines the result as 8-bit values.
  CompressedBlock block{mode, writer.bytes(), {}, ExactTolerance(1.0 / 255)};
  for (int texel = 0; texel < kTexelsIn4x4; ++texel) {
    const int subblock = (split == EtcSplit::kFlipped ? texel / 4 : texel % 4) / 2;
    const int index = ScatteredIndex(texel, 2);
    const bool is_transparent = alpha == EtcAlpha::kPunchedThrough && index == 2;
    block.texels.push_back(FromUnorm8(is_transparent ? IntRgba{} : palettes[subblock][index]));
  }
  return block;
}

CompressedBlock EtcDifferential(EtcSplit split, EtcAlpha alpha) {
  constexpr IntRgb kBase1 = {14, 24, 19};
  constexpr IntRgb kBase2 = {10, 27, 17};
  constexpr int kTable1 = 5;
  constexpr int kTable2 = 3;
  BitWriter writer(BitWriter::Order::kHighBitFirst);
  for (int c = 0; c < 3; ++c) {
    writer.Put(kBase1[c], 5);
    writer.Put(kBase2[c] - kBase1[c], 3);
  }
  writer.Put(kTable1, 3);
  writer.Put(kTable2, 3);
  writer.Put(alpha == EtcAlpha::kOpaque, 1);
  writer.Put(split == EtcSplit::kFlipped, 1);
  return FinishEtc("differential", writer,
                   {EtcSubblockPalette(kBase1, 5, kTable1, alpha),
                    EtcSubblockPalette(kBase2, 5, kTable2, alpha)},
                   split, alpha);
}

std::vector<CompressedBlock> Etc1Blocks() {
  return {EtcIndividual(EtcSplit::kSideBySide), EtcIndividual(EtcSplit::kFlipped),
          EtcDifferential(EtcSplit::kSideBySide), EtcDifferential(EtcSplit::kFlipped)};
}

}  // namespace glgate::blocks
