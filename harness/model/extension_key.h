// Hashes and compares extension names without a loop. Names are looked up in no order, so one
// mispredicted branch on a name's length would cost more than all of this does.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "base/word_scan.h"
#include "model/extension_set.h"

namespace glgate {

#if defined(__GNUC__) && !defined(GLGATE_PORTABLE_CODE)
// Sixteen bytes, in a vector register on any processor that has one.
using KeyBlock [[gnu::vector_size(16)]] = std::uint64_t;
#else
struct KeyBlock {
  std::uint64_t operator[](int i) const { return i == 0 ? low : high; }
  KeyBlock operator+(KeyBlock other) const { return {low + other.low, high + other.high}; }
  KeyBlock operator^(KeyBlock other) const { return {low ^ other.low, high ^ other.high}; }
  KeyBlock operator|(KeyBlock other) const { return {low | other.low, high | other.high}; }

  std::uint64_t low;
  std::uint64_t high;
};
#endif

// A name of 8 to 48 bytes as three blocks, which may overlap and together cover it. Two names are
// equal if their keys and their sizes are. tools/codegen/extensions.py computes the same key and
// hash.
class ExtensionKey {
 public:
  static constexpr std::size_t kMaxSize = sizeof(ExtensionRecord::key);

  static bool Fits(std::string_view name) { return name.size() >= 8 && name.size() <= kMaxSize; }

  explicit ExtensionKey(std::string_view name) : size_(name.size()) {
    const char* const bytes = name.data();
    if (name.size() >= 16) [[likely]] {  // all but one registered name in twenty
      first_ = BlockAt(bytes);
      middle_ = BlockAt(bytes + (name.size() - 16) / 2);
      last_ = BlockAt(bytes + name.size() - 16);
    } else {
      first_ = KeyBlock{LoadEightBytes(bytes), LoadEightBytes(bytes + name.size() - 8)};
      middle_ = last_ = first_;
    }
  }

  // Only the top bits depend on every byte.
  std::uint64_t Hash(const std::uint64_t (&multipliers)[2]) const {
    const KeyBlock tail = middle_ + (last_ + last_);
    const KeyBlock folded = first_ + (tail + tail);
    return folded[0] * multipliers[0] + folded[1] * multipliers[1];
  }

  bool Matches(const ExtensionRecord& record) const {
    const KeyBlock difference = (first_ ^ BlockOf(record, 0)) | (middle_ ^ BlockOf(record, 1)) |
                                (last_ ^ BlockOf(record, 2));
    return (difference[0] | difference[1] | (size_ ^ record.size)) == 0;
  }

  void Store(ExtensionRecord& record) const {
    record.key = {first_[0], first_[1], middle_[0], middle_[1], last_[0], last_[1]};
    record.size = static_cast<std::uint32_t>(size_);
  }

 private:
  static KeyBlock BlockAt(const char* bytes) {
    if (std::endian::native != std::endian::little) {
      return KeyBlock{LoadEightBytes(bytes), LoadEightBytes(bytes + 8)};
    }
    KeyBlock block;
    std::memcpy(&block, bytes, sizeof block);
    return block;
  }
  static KeyBlock BlockOf(const ExtensionRecord& record, std::size_t index) {
    KeyBlock block;
    std::memcpy(&block, &record.key[2 * index], sizeof block);
    return block;
  }

  KeyBlock first_;
  KeyBlock middle_;
  KeyBlock last_;
  std::size_t size_;
};

}  // namespace glgate
