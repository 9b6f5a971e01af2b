// How a texture or renderbuffer format stores its texels. formats.tsv explains the members.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace glgate {

enum class Encoding { kUnorm, kSnorm, kSrgb, kFloat, kUfloat, kSharedExponent, kInt, kUint };

enum class Codec {
  kNone,
  kDxt1,
  kDxt3,
  kDxt5,
  kRgtc,
  kBptc,
  kBptcFloat,
  kEtc1,
  kEtc2,
  kEtc2Punchthrough,
  kEtc2Eac,
  kEac,
  kAstc,
};

struct BlockSize {
  int width = 1;
  int height = 1;
  int bytes = 0;
};

struct FormatLayout {
  std::string_view channels;
  std::array<int, 4> bits{};
  Encoding encoding = Encoding::kUnorm;
  std::uint32_t format = 0;
  std::uint32_t type = 0;
  bool is_sized = true;
  BlockSize block;
  Codec codec = Codec::kNone;

  bool Has(char channel) const { return channels.find(channel) != std::string_view::npos; }
  bool IsCompressed() const { return codec != Codec::kNone; }
  bool IsColor() const { return !Has('d') && !Has('s'); }
  bool IsInteger() const { return encoding == Encoding::kInt || encoding == Encoding::kUint; }
  bool IsFloat() const {
    return encoding == Encoding::kFloat || encoding == Encoding::kUfloat ||
           encoding == Encoding::kSharedExponent;
  }
};

}  // namespace glgate
