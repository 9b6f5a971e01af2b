// Packs the fields of a compressed block into bytes.
#pragma once

#include <cstdint>
#include <vector>

namespace glgate::blocks {

class BitWriter {
 public:
  // ETC and EAC fill a block from its most significant bit; the other codecs from its lowest.
  enum class Order { kLowBitFirst, kHighBitFirst };

  explicit BitWriter(Order order = Order::kLowBitFirst) : order_(order) {}

  // Appends the low `bits` bits of `value`, so a negative value is stored in two's complement.
  void Put(int value, int bits) {
    const bool low_first = order_ == Order::kLowBitFirst;
    for (int i = 0; i < bits; ++i, ++size_) {
      if (size_ % 8 == 0) bytes_.push_back(0);
      const int bit = (value >> (low_first ? i : bits - 1 - i)) & 1;
      bytes_.back() |= static_cast<std::uint8_t>(bit << (low_first ? size_ % 8 : 7 - size_ % 8));
    }
  }

  int size() const { return size_; }
  const std::vector<std::uint8_t>& bytes() const { return bytes_; }

 private:
  Order order_;
  int size_ = 0;
  std::vector<std::uint8_t> bytes_;
};

}  // namespace glgate::blocks
