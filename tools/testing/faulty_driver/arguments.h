#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "model/limit.h"

namespace glgate::faulty {

// The words of `name:argument:argument`, taken from the left. Each Take throws
// std::invalid_argument if its word is missing or is not what it should be.
class Arguments {
 public:
  explicit Arguments(std::string_view text) : rest_(text) {}

  bool Empty() const { return !rest_; }

  std::string TakeWord();
  std::string TakeRest();  // colons and all
  Number TakeNumber();
  const Limit& TakeLimit();
  Numbers TakeValueOf(const Limit& limit);  // one number for each element, between commas
  std::uint32_t TakeEnum();                 // a number, or the name of a limit or a string

 private:
  std::optional<std::string_view> rest_;
};

}  // namespace glgate::faulty
