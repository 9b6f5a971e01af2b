// Converts between an enum's values and their names in files and messages.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

namespace glgate {

// Specialise this for each enum, with a `static constexpr std::string_view kNames[]` that lists the
// names in the order of the values.
template <typename Enum>
struct EnumNames;

template <typename Enum>
constexpr std::string_view NameOf(Enum value) {
  return EnumNames<Enum>::kNames[static_cast<std::size_t>(value)];
}

template <typename Enum>
constexpr std::optional<Enum> FromName(std::string_view name) {
  int value = 0;
  for (const std::string_view candidate : EnumNames<Enum>::kNames) {
    if (candidate == name) return static_cast<Enum>(value);
    ++value;
  }
  return std::nullopt;
}

}  // namespace glgate
