#pragma once

#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glgate {

struct Line {
  std::string_view text;  // without indentation, quoting or the backticks of inline code
  int number = 0;
  bool whole = true;  // false for a last line with no newline, which may have been cut anywhere
};

using Lines = std::span<const Line>;

// Without a terminal's colours, and with spaces for a web page's no-break spaces.
std::string PlainText(std::string_view text);

// Throws InputError past the limit on lines.
std::vector<Line> PastedLines(std::string_view text, const std::string& file);

bool StartsWithAny(std::string_view text, std::initializer_list<std::string_view> prefixes);

// What follows `label`, trimmed, if `text` starts with it.
std::optional<std::string_view> After(std::string_view label, std::string_view text);

// Whether it looks like a driver's chatter on stderr, rather than a note that lines were left out.
bool IsWarning(std::string_view line);

// A field of a table: digits alone, in range.
std::optional<int> ParseField(std::string_view text, int base = 10);

}  // namespace glgate
