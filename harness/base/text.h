// Small text helpers. All are ASCII-only on purpose, so that no locale changes a result.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glgate {

constexpr bool IsDigit(char c) { return c >= '0' && c <= '9'; }
constexpr bool IsLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool IsWordCharacter(char c) { return IsDigit(c) || IsLetter(c) || c == '_'; }
constexpr bool IsSpace(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

std::string_view Trim(std::string_view text);
std::string Lower(std::string_view text);
std::string Upper(std::string_view text);
bool Contains(std::string_view text, std::string_view part);

// Removes `prefix` from the start of `text`, and returns whether it was there.
inline bool Consume(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

// Splits at each of the characters in `separators`, and drops the empty parts.
std::vector<std::string_view> Split(std::string_view text, std::string_view separators);
std::string Join(std::span<const std::string> parts, std::string_view separator);

// A count with its noun: "1 test", "2 tests".
std::string Counted(std::size_t count, std::string_view noun);

// Whether `pattern` matches all of `text`. `*` matches any run of characters, and `?` any one.
bool MatchesGlob(std::string_view pattern, std::string_view text);

// Reduces text to letters, digits and `_`. Each run of other characters becomes one `_`, except at
// the start and the end, where it is dropped.
std::string Identifier(std::string_view text);

}  // namespace glgate
