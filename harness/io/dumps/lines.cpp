#include "io/dumps/lines.h"

#include <algorithm>
#include <charconv>
#include <string>
#include <vector>

#include "base/text.h"

namespace glgate {
namespace {

// "$ glxinfo", "me@host:~$ glxinfo", "PS C:\> wflinfo", or the "+ glxinfo" of a script's trace.
bool IsPrompt(std::string_view line) {
  if (line == "$" ||
      StartsWithAny(line, {"$ ", "# ", "% ", "+ ", "\xE2\x9D\xAF", "\xE2\x9E\x9C"})) {
    return true;
  }
  const std::size_t sign = line.find_first_of("$#%>");
  if (sign == std::string_view::npos ||
      (sign + 1 < line.size() && line[sign + 1] != ' ' && line[sign] != '>')) {
    return false;
  }
  const std::string_view before = line.substr(0, sign);
  return !Contains(before, ": ") && ContainsAny(before, {"@", "~", ":\\", ":/"}) &&
         !ContainsAny(before, {"GL", "\"", "<"});
}

}  // namespace

bool StartsWithAny(std::string_view text, std::initializer_list<std::string_view> prefixes) {
  return std::any_of(prefixes.begin(), prefixes.end(),
                     [text](std::string_view prefix) { return text.starts_with(prefix); });
}

bool ContainsAny(std::string_view text, std::initializer_list<std::string_view> parts) {
  return std::any_of(parts.begin(), parts.end(),
                     [text](std::string_view part) { return Contains(text, part); });
}

std::optional<std::string_view> After(std::string_view label, std::string_view text) {
  if (!Consume(text, label)) return std::nullopt;
  return Trim(text);
}

std::optional<std::string_view> Unquoted(std::string_view text, char quote) {
  if (text.size() < 2 || text.front() != quote || text.back() != quote) return std::nullopt;
  return Trim(text.substr(1, text.size() - 2));
}

bool IsDriverWarning(std::string_view line) {
  return StartsWithAny(line, {"libGL ", "libGL:", "libEGL ", "MESA:", "MESA-",
                              "Mesa:", "Mesa warning", "Xlib:", "ATTENTION:", "Warning: GL error",
                              "pci id ", "amdgpu:", "nouveau:", "DRM kernel "});
}

bool IsWarning(std::string_view line) {
  return IsDriverWarning(line) ||
         (ContainsAny(Lower(line), {"warn", "error", "fail"}) && !IsElision(line));
}

bool IsElision(std::string_view line) {
  constexpr std::size_t kMaxLength = 80;
  if (line.size() > kMaxLength || Contains(line, "GL_")) return false;
  return line == "--" ||  // between the groups of lines that `grep -A` prints
         ContainsAny(Lower(line), {"..", "\xE2\x80\xA6", "snip", "truncat", "omitted", "skipp",
                                   "more ", " cut", "[cut", "removed", "etc."});
}

bool ShowsFilter(std::string_view line) {
  if (!Contains(line, "|") && !Contains(line, "grep ")) return false;
  const std::string lower = Lower(line);
  const std::vector<std::string_view> words = Split(lower, " |");
  return std::any_of(words.begin(), words.end(), [](std::string_view word) {
    return word.ends_with("grep") || word == "rg" || word == "awk" || word == "sed" ||
           word == "sort" || word == "findstr" || word == "select-string";
  });
}

bool EndsOutput(std::string_view line) {
  return line == kCodeFence || ShowsFilter(line) || IsPrompt(line);
}

Lines SkipFiller(Lines lines) {
  while (!lines.empty() && (lines[0].text.empty() || IsDriverWarning(lines[0].text))) {
    lines = lines.subspan(1);
  }
  return lines;
}

std::optional<int> ParseField(std::string_view text, int base) {
  int value = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, value, base);
  if (error != std::errc() || stop != end || value < 0 || value > 0xFFFFFF) return std::nullopt;
  return value;
}

}  // namespace glgate
