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

// Removes `prefix` from the start of `text`, if it is there.
bool Consume(std::string_view& text, std::string_view prefix);

// The non-empty parts between any of `separators`.
std::vector<std::string_view> Split(std::string_view text, std::string_view separators);
std::string Join(std::span<const std::string> parts, std::string_view separator);

// "1 test", "2 tests".
std::string Counted(std::size_t count, std::string_view noun);

// `*` matches any run of characters, `?` any one.
bool MatchesGlob(std::string_view pattern, std::string_view text);

// Letters, digits and `_`: each run of anything else becomes one `_`, or nothing at either end.
std::string Identifier(std::string_view text);

// "; did you mean X?" for the candidate that `name` most likely misspells, or "" if none is near.
std::string Suggestion(std::string_view name, std::span<const std::string_view> candidates);

}  // namespace glgate
