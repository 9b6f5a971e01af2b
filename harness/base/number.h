#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glgate {

// A limit's value. Unlike a double, it holds every int64 and uint64 exactly.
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
  // Both round toward zero, and clamp to the range of the type.
  std::int64_t AsInt64() const;
  std::uint64_t AsUint64() const;

  bool operator==(const Number& other) const { return std::is_eq(*this <=> other); }
  std::partial_ordering operator<=>(const Number& other) const;

 private:
  bool whole_ = true;
  std::uint64_t magnitude_ = 0;  // the exact absolute value, if `whole_`
  double real_ = 0;
};

// One number for each element of a limit.
using Numbers = std::vector<Number>;

// Parses a finite decimal or 0x-hexadecimal number. Returns nothing if any text follows it.
std::optional<Number> ParseNumber(std::string_view text);

// The shortest text that parses back to the same value. A value that fits a float is written with a
// float's precision.
std::string NumberText(Number number);

// "4" for one element, and "[1, 255]" for several.
std::string ValueText(const Numbers& value);

}  // namespace glgate
