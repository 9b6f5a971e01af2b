#include "base/number.h"

#include <charconv>
#include <cmath>
#include <limits>
#include <locale>
#include <sstream>

#include "base/fmt.h"
#include "base/text.h"

namespace glgate {

Number::Number(double value)
    : whole_(value == std::trunc(value) && value >= -0x1p63 && value < 0x1p64), real_(value) {
  if (whole_) magnitude_ = static_cast<std::uint64_t>(std::fabs(value));
}

std::int64_t Number::AsInt64() const {
  constexpr std::int64_t kMax = std::numeric_limits<std::int64_t>::max();
  if (std::isnan(real_)) return 0;
  if (*this >= kMax) return kMax;
  if (*this <= -kMax - 1) return -kMax - 1;
  if (!whole_) return static_cast<std::int64_t>(real_);
  return static_cast<std::int64_t>(real_ < 0 ? 0 - magnitude_ : magnitude_);
}

std::uint64_t Number::AsUint64() const {
  if (!(real_ > 0)) return 0;
  if (whole_) return magnitude_;
  return real_ >= 0x1p64 ? std::numeric_limits<std::uint64_t>::max()
                         : static_cast<std::uint64_t>(real_);
}

std::partial_ordering Number::operator<=>(const Number& other) const {
  if (real_ != other.real_ || !whole_ || !other.whole_) return real_ <=> other.real_;
  return real_ < 0 ? other.magnitude_ <=> magnitude_ : magnitude_ <=> other.magnitude_;
}

std::optional<Number> ParseNumber(std::string_view text) {
  std::string_view digits = text;
  const bool negative = Consume(digits, "-");
  if (!negative) Consume(digits, "+");
  const bool hexadecimal = Consume(digits, "0x") || Consume(digits, "0X");
  if (digits.empty()) return std::nullopt;

  std::uint64_t magnitude = 0;
  const char* const end = digits.data() + digits.size();
  const auto [stop, error] = std::from_chars(digits.data(), end, magnitude, hexadecimal ? 16 : 10);
  if (error == std::errc() && stop == end) {
    if (!negative) return magnitude;
    if (magnitude <= std::uint64_t{1} << 63) return static_cast<std::int64_t>(0 - magnitude);
  }
  if (hexadecimal || !(IsDigit(digits[0]) || digits[0] == '.')) return std::nullopt;

  // Apple's standard library has no from_chars for doubles.
  std::istringstream stream{std::string(text)};
  stream.imbue(std::locale::classic());
  double real = 0;
  if (!(stream >> real) || !stream.eof() || !std::isfinite(real)) return std::nullopt;
  return real;
}

std::string NumberText(Number number) {
  if (const double real = number.AsDouble(); !number.IsWhole()) {
    // GL's fractional limits are floats. Print 0.1f as 0.1, not as 0.10000000149011612.
    const bool is_float = std::fabs(real) < 0x1p24 && static_cast<float>(real) == real;
    return is_float ? fmt::format("{}", static_cast<float>(real)) : fmt::format("{}", real);
  }
  return number < 0 ? std::to_string(number.AsInt64()) : std::to_string(number.AsUint64());
}

std::string ValueText(const Numbers& value) {
  if (value.size() == 1) return NumberText(value[0]);
  std::vector<std::string> elements;
  for (const Number& element : value) elements.push_back(NumberText(element));
  return '[' + Join(elements, ", ") + ']';
}

}  // namespace glgate
