// EAC, as the alpha of ETC2 and as R11 and RG11, from appendix C.1 of OpenGL ES 3.0.
#include <algorithm>
#include <cstddef>

#include "cases/proofs/formats/blocks/bit_writer.h"
#include "cases/proofs/formats/blocks/codecs.h"
#include "cases/proofs/formats/blocks/parts.h"

namespace glgate::blocks {
namespace {

enum class EacKind { kAlpha8, kUnsigned11, kSigned11 };

// A row of table C.10.
struct EacTable {
  int number;
  std::array<int, 8> modifiers;
};

constexpr EacTable kEacTable0 = {0, {-3, -6, -9, -15, 2, 5, 8, 14}};
constexpr EacTable kEacTable7 = {7, {-3, -5, -8, -11, 2, 4, 7, 10}};
constexpr EacTable kEacTable13 = {13, {-1, -2, -3, -10, 0, 1, 2, 9}};

struct EacFields {
  const char* name;
  int base;
  int multiplier;
  EacTable table;
};

int EacMax(EacKind kind) {
  if (kind == EacKind::kAlpha8) return 255;
  return kind == EacKind::kSigned11 ? 1023 : 2047;
}

int EacValue(EacKind kind, const EacFields& fields, int index) {
  const int modifier = fields.table.modifiers[index];
  const int max = EacMax(kind);
  if (kind == EacKind::kAlpha8)
    return std::clamp(fields.base + modifier * fields.multiplier, 0, max);
  // A multiplier of zero stands for one eighth.
  const int value = 8 * fields.base + modifier * std::max(8 * fields.multiplier, 1);
  return kind == EacKind::kSigned11 ? std::clamp(value, -max, max) : std::clamp(value + 4, 0, max);
}

CompressedBlock EacChannel(EacKind kind, const EacFields& fields, int plane) {
  BitWriter writer(BitWriter::Order::kHighBitFirst);
  writer.Put(fields.base, 8);
  writer.Put(fields.multiplier, 4);
  writer.Put(fields.table.number, 4);
  // The indices run column by column.
  for (int i = 0; i < kTexelsIn4x4; ++i) writer.Put(ScatteredIndex(i % 4 * 4 + i / 4, 3, plane), 3);

  // The specification defines every bit of the result, and forbids keeping fewer than all 11.
  const double step = 1.0 / EacMax(kind);
  CompressedBlock block{fields.name, writer.bytes(), {}, ExactTolerance(step)};
  for (int texel = 0; texel < kTexelsIn4x4; ++texel) {
    block.texels.push_back(
        {EacValue(kind, fields, ScatteredIndex(texel, 3, plane)) * step, 0, 0, 1});
  }
  return block;
}

}  // namespace

std::vector<CompressedBlock> Etc2EacBlocks() {
  constexpr std::array<EacFields, 2> kAlphas = {{
      {"alpha within the range", 130, 7, kEacTable0},
      {"alpha clamped at both ends", 120, 15, kEacTable7},
  }};
  std::vector<CompressedBlock> all = Etc2Blocks();
  for (std::size_t i = 0; i < all.size(); ++i) {
    all[i] =
        JoinAlphaAndColor(EacChannel(EacKind::kAlpha8, kAlphas[i % kAlphas.size()], 1), all[i]);
  }
  return all;
}

std::vector<CompressedBlock> Eac11Blocks(bool has_green, bool is_signed) {
  const EacKind kind = is_signed ? EacKind::kSigned11 : EacKind::kUnsigned11;
  const std::array<EacFields, 3> channels = {{
      {"values within the range", is_signed ? -10 : 130, 7, kEacTable0},
      {"steps finer than 8 bits", is_signed ? -60 : 103, 0, kEacTable13},
      {"values clamped at both ends", is_signed ? 5 : 120, 15, kEacTable7},
  }};
  std::vector<CompressedBlock> all;
  for (std::size_t i = 0; i < channels.size(); ++i) {
    const CompressedBlock red = EacChannel(kind, channels[i], 0);
    const EacFields& green = channels[(i + 1) % channels.size()];
    all.push_back(has_green ? JoinRedAndGreen(red, EacChannel(kind, green, 1)) : red);
  }
  return all;
}

}  // namespace glgate::blocks
