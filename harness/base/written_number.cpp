#include "base/written_number.h"

#include <stdexcept>

#include "base/fmt.h"
#include "base/text.h"

namespace glgate {
namespace {

[[noreturn]] void RefuseNumber(std::string_view text, std::string_view cause) {
  throw std::invalid_argument(fmt::format("'{}' {}", text, cause));
}

std::string_view WithoutSign(std::string_view text) {
  if (!Consume(text, "-")) Consume(text, "+");
  return text;
}

}  // namespace

bool LooksLikeNumber(std::string_view text) {
  const std::string_view digits = WithoutSign(text);
  if (digits.empty() || !(IsDigit(digits[0]) || digits[0] == '.')) return false;
  return ParseNumber(text) || digits.find_first_of("+-*/^(") == std::string_view::npos;
}

Number ParseWrittenNumber(std::string_view text) {
  const std::string_view digits = WithoutSign(text);
  if (Contains(digits, ",")) {
    RefuseNumber(text,
                 "is ambiguous: a comma may separate thousands, decimals or elements. "
                 "Write 16384, 0.5 or [1, 2]");
  }
  if (digits.size() > 1 && digits[0] == '0' && IsDigit(digits[1])) {
    RefuseNumber(text, "is ambiguous: a leading zero may mean octal. Leave it out");
  }
  const std::optional<Number> number = ParseNumber(text);
  if (!number) RefuseNumber(text, "is not a finite number in plain digits, such as 8192 or 0x2000");
  return *number;
}

Number ParseWrittenWholeNumber(std::string_view text) {
  const Number number = ParseWrittenNumber(text);
  const std::size_t point = text.find('.');
  if (point != std::string_view::npos && text.size() - point == 4 && IsDigit(text[point + 2])) {
    RefuseNumber(text, "is ambiguous: the point may separate thousands. Write plain digits");
  }
  if (!number.IsWhole()) RefuseNumber(text, "is not a whole number of at most 64 bits");
  return number;
}

}  // namespace glgate
