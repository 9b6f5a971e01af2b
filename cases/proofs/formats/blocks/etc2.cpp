// The T, H and planar modes that ETC2 adds, from appendix C.1 of OpenGL ES 3.0.
#include <algorithm>

#include "cases/proofs/formats/blocks/codecs.h"
#include "cases/proofs/formats/blocks/etc.h"

namespace glgate::blocks {
namespace {

constexpr std::array<int, 8> kEtcDistances = {3, 6, 11, 16, 23, 32, 41, 64};

// ETC2 selects its new modes by the first byte whose 5-bit base and 3-bit difference add up to a
// value outside 0 to 31. This byte holds four bits of data, and its spare bits force the overflow.
void PutEtcOverflowingByte(BitWriter& writer, int data) {
  const int high = data >> 2 & 3;
  const int low = data & 3;
  const bool goes_below_zero = high + low < 4;
  writer.Put(goes_below_zero ? 0 : 7, 3);
  writer.Put(high, 2);
  writer.Put(goes_below_zero, 1);
  writer.Put(low, 2);
}

// This byte holds seven bits of data. Its spare top bit repeats the difference's sign, which keeps
// the sum in range.
void PutEtcInRangeByte(BitWriter& writer, int data) {
  writer.Put(data >> 2, 1);
  writer.Put(data, 7);
}

CompressedBlock EtcTMode(EtcAlpha alpha = EtcAlpha::kOpaque) {
  constexpr IntRgb kBase1 = {13, 3, 7};
  constexpr IntRgb kBase2 = {5, 11, 9};
  constexpr int kDistanceIndex = 5;
  BitWriter writer(BitWriter::Order::kHighBitFirst);
  PutEtcOverflowingByte(writer, kBase1[0]);
  writer.Put(kBase1[1], 4);
  writer.Put(kBase1[2], 4);
  for (const int value : kBase2) writer.Put(value, 4);
  writer.Put(kDistanceIndex >> 1, 2);
  writer.Put(alpha == EtcAlpha::kOpaque, 1);
  writer.Put(kDistanceIndex, 1);
  const int distance = kEtcDistances[kDistanceIndex];
  const EtcPalette palette = {EtcPaint(kBase1, 4, 0), EtcPaint(kBase2, 4, distance),
                              EtcPaint(kBase2, 4, 0), EtcPaint(kBase2, 4, -distance)};
  return FinishEtc("T mode", writer, {palette, palette}, EtcSplit::kSideBySide, alpha);
}

CompressedBlock EtcHMode(EtcAlpha alpha = EtcAlpha::kOpaque) {
  constexpr IntRgb kBase1 = {11, 5, 9};
  constexpr IntRgb kBase2 = {4, 12, 7};
  // The order of the base colours stands for the lowest bit of the index.
  constexpr int kDistanceIndex = kBase1 >= kBase2 ? 5 : 4;
  BitWriter writer(BitWriter::Order::kHighBitFirst);
  PutEtcInRangeByte(writer, kBase1[0] << 3 | kBase1[1] >> 1);
  PutEtcOverflowingByte(writer, kBase1[1] << 3 | kBase1[2] >> 1);
  writer.Put(kBase1[2], 1);
  for (const int value : kBase2) writer.Put(value, 4);
  writer.Put(kDistanceIndex >> 2, 1);
  writer.Put(alpha == EtcAlpha::kOpaque, 1);
  writer.Put(kDistanceIndex >> 1, 1);
  const int distance = kEtcDistances[kDistanceIndex];
  const EtcPalette palette = {EtcPaint(kBase1, 4, distance), EtcPaint(kBase1, 4, -distance),
                              EtcPaint(kBase2, 4, distance), EtcPaint(kBase2, 4, -distance)};
  return FinishEtc("H mode", writer, {palette, palette}, EtcSplit::kSideBySide, alpha);
}

// A planar block is opaque whatever its "opaque" bit says.
CompressedBlock EtcPlanar(EtcAlpha alpha = EtcAlpha::kOpaque) {
  constexpr IntRgb kBits = {6, 7, 6};
  constexpr IntRgb kOrigin = {14, 101, 35};
  constexpr IntRgb kHorizontal = {55, 82, 12};
  constexpr IntRgb kVertical = {25, 38, 58};
  BitWriter writer(BitWriter::Order::kHighBitFirst);
  PutEtcInRangeByte(writer, kOrigin[0] << 1 | kOrigin[1] >> 6);
  PutEtcInRangeByte(writer, kOrigin[1] << 1 | kOrigin[2] >> 5);
  PutEtcOverflowingByte(writer, kOrigin[2] >> 1);
  writer.Put(kOrigin[2], 1);
  writer.Put(kHorizontal[0] >> 1, 5);
  writer.Put(alpha == EtcAlpha::kOpaque, 1);
  writer.Put(kHorizontal[0], 1);
  for (int c = 1; c < 3; ++c) writer.Put(kHorizontal[c], kBits[c]);
  for (int c = 0; c < 3; ++c) writer.Put(kVertical[c], kBits[c]);

  CompressedBlock block{alpha == EtcAlpha::kOpaque ? "planar" : "planar, with the opaque bit clear",
                        writer.bytes(),
                        {},
                        ExactTolerance(1.0 / 255)};
  for (int texel = 0; texel < kTexelsIn4x4; ++texel) {
    IntRgba color = {0, 0, 0, 255};
    for (int c = 0; c < 3; ++c) {
      const int origin = ReplicateBits(kOrigin[c], kBits[c], 8);
      const int across = texel % 4 * (ReplicateBits(kHorizontal[c], kBits[c], 8) - origin);
      const int down = texel / 4 * (ReplicateBits(kVertical[c], kBits[c], 8) - origin);
      color[c] = std::clamp((across + down + 4 * origin + 2) >> 2, 0, 255);
    }
    block.texels.push_back(FromUnorm8(color));
  }
  return block;
}

}  // namespace

std::vector<CompressedBlock> Etc2Blocks() {
  std::vector<CompressedBlock> all = Etc1Blocks();
  all.insert(all.end(), {EtcTMode(), EtcHMode(), EtcPlanar()});
  return all;
}

std::vector<CompressedBlock> Etc2PunchthroughBlocks() {
  constexpr EtcAlpha kPunched = EtcAlpha::kPunchedThrough;
  return {EtcDifferential(EtcSplit::kSideBySide),
          EtcDifferential(EtcSplit::kFlipped, kPunched),
          EtcTMode(),
          EtcTMode(kPunched),
          EtcHMode(),
          EtcHMode(kPunched),
          EtcPlanar(),
          EtcPlanar(kPunched)};
}

}  // namespace glgate::blocks
