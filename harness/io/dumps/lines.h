// The lines of a paste, and small helpers for reading them.
#pragma once

#include <initializer_list>
#include <optional>
#include <span>
#include <string_view>

namespace glgate {

struct Line {
  std::string_view text;  // without indentation, markup or a log's prefix
  int number = 0;
  bool whole = true;  // false for a last line with no newline, which may have been cut anywhere
};

using Lines = std::span<const Line>;

// The text of every line that opens or closes a block of code, whatever its markup was.
inline constexpr std::string_view kCodeFence = "```";

bool StartsWithAny(std::string_view text, std::initializer_list<std::string_view> prefixes);
bool ContainsAny(std::string_view text, std::initializer_list<std::string_view> parts);

// What follows `label`, trimmed, if `text` starts with it.
std::optional<std::string_view> After(std::string_view label, std::string_view text);

// The text between quotes, if `text` starts and ends with `quote`.
std::optional<std::string_view> Unquoted(std::string_view text, char quote);

// Whether a driver or its loader printed the line on stderr, in the middle of a tool's output.
bool IsDriverWarning(std::string_view line);

// Whether the line is a warning or an error from any source.
bool IsWarning(std::string_view line);

// Whether the line says that lines were left out, as "[...]" and "<snip>" do.
bool IsElision(std::string_view line);

// Whether the line shows a command whose output went through grep or the like. Prose counts too, as
// in "Here is glxinfo | grep OpenGL:".
bool ShowsFilter(std::string_view line);

// Whether the line is a command or a code fence, so that no tool's output goes on after it.
bool EndsOutput(std::string_view line);

// `lines` from the first one that is neither blank nor a driver's warning.
Lines SkipFiller(Lines lines);

// A field of a table, which must be all digits and below 2^24.
std::optional<int> ParseField(std::string_view text, int base = 10);

}  // namespace glgate
