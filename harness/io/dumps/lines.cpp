#include "io/dumps/lines.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "base/diagnostic.h"
#include "base/text.h"

namespace glgate {
namespace {

constexpr std::size_t kMaxDumpLines = 1'000'000;
constexpr std::string_view kNoBreakSpace = "\xC2\xA0";
constexpr std::string_view kFence = "```";

std::string_view Unwrapped(std::string_view line) {
  do {
    line = Trim(line);
  } while (Consume(line, "> "));
  if (line == ">") return {};
  if (line.starts_with(kFence) && !Contains(line, ":")) return kFence;
  while (line.starts_with('`')) line.remove_prefix(1);
  while (line.ends_with('`')) line.remove_suffix(1);
  return Trim(line);
}

bool ContainsAny(std::string_view text, std::initializer_list<std::string_view> parts) {
  return std::any_of(parts.begin(), parts.end(),
                     [text](std::string_view part) { return Contains(text, part); });
}

}  // namespace

std::string PlainText(std::string_view text) {
  std::string plain;
  plain.reserve(text.size());
  while (!text.empty()) {
    const std::size_t ordinary =
        std::find_if(text.begin(), text.end(), [](char c) { return c == '\x1B' || c == '\xC2'; }) -
        text.begin();
    plain += text.substr(0, ordinary);
    text.remove_prefix(ordinary);
    if (Consume(text, kNoBreakSpace)) {
      plain += ' ';
    } else if (Consume(text, "\x1B[")) {
      text.remove_prefix(std::min(text.find_first_not_of("0123456789;?"), text.size()));
      if (!text.empty() && IsLetter(text[0])) text.remove_prefix(1);
    } else if (!text.empty()) {
      plain += text[0];
      text.remove_prefix(1);
    }
  }
  return plain;
}

std::vector<Line> PastedLines(std::string_view text, const std::string& file) {
  std::vector<Line> lines;
  while (!text.empty()) {
    if (lines.size() == kMaxDumpLines) {
      throw InputError({file}, fmt::format("more than the limit of {} lines", kMaxDumpLines));
    }
    const std::size_t end = text.find('\n');
    const bool whole = end != std::string_view::npos;
    const std::string_view line = Unwrapped(text.substr(0, end));
    if (whole || !line.empty()) lines.push_back({line, static_cast<int>(lines.size()) + 1, whole});
    text.remove_prefix(whole ? end + 1 : text.size());
  }
  return lines;
}

bool StartsWithAny(std::string_view text, std::initializer_list<std::string_view> prefixes) {
  return std::any_of(prefixes.begin(), prefixes.end(),
                     [text](std::string_view prefix) { return text.starts_with(prefix); });
}

std::optional<std::string_view> After(std::string_view label, std::string_view text) {
  if (!Consume(text, label)) return std::nullopt;
  return Trim(text);
}

bool IsWarning(std::string_view line) {
  const std::string lower = Lower(line);
  if (ContainsAny(lower, {"snip", "truncat", "omitted", "skipp", "more "})) return false;
  return ContainsAny(lower, {"warn", "error", "fail", "attention:", "xlib:"}) ||
         StartsWithAny(lower, {"libgl", "libegl", "mesa", "pci id", "amdgpu:", "nouveau:"});
}

std::optional<int> ParseField(std::string_view text, int base) {
  int value = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, value, base);
  if (error != std::errc() || stop != end || value < 0 || value > 0xFFFFFF) return std::nullopt;
  return value;
}

}  // namespace glgate
