#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glgate {

// A limit's value. Whole numbers stay exact over all of int64 and uint64, which a double cannot do.
class Number {
 public:
  Number() = default;
  Number(double value);
  template <std::integral Integer>
  Number(Integer value)
      : magnitude_(static_cast<std::uint64_t>(value)), real_(static_cast<double>(value)) {
    if (real_ < 0) magnitude_ = 0 - magnitude_;
  }

  bool IsWhole() const { return whole_; }
  double AsDouble() const { return real_; }
  // Both round toward zero and saturate.
  std::int64_t AsInt64() const;
  std::uint64_t AsUint64() const;

  bool operator==(const Number& other) const { return std::is_eq(*this <=> other); }
  std::partial_ordering operator<=>(const Number& other) const;

 private:
  bool whole_ = true;
  std::uint64_t magnitude_ = 0;  // if whole
  double real_ = 0;
};

// One number for each element of a limit.
using Numbers = std::vector<Number>;

// Decimal or 0x-hexadecimal, finite, with nothing after it.
std::optional<Number> ParseNumber(std::string_view text);

// Reads back as the same value, or as the same float.
std::string NumberText(Number number);

// "4", or "[1, 255]".
std::string ValueText(const Numbers& value);

}  // namespace glgate
