#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "model/limit.h"

namespace glgate::faulty {

// Parses a fault's description, `name:argument:argument`, from left to right. Each Take function
// throws std::invalid_argument if the next word is missing or invalid.
class Arguments {
 public:
  explicit Arguments(std::string_view text) : rest_(text) {}

  bool Empty() const { return !rest_; }

  std::string TakeWord();
  std::string TakeRest();  // all the remaining text, including colons
  Number TakeNumber();
  const Limit& TakeLimit();
  Numbers TakeValueOf(const Limit& limit);  // comma-separated numbers, one per element
  std::uint32_t TakeEnum();                 // a GLenum, as a number or by its name

 private:
  std::optional<std::string_view> rest_;
};

}  // namespace glgate::faulty
