#include "io/dumps/markup.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/diagnostic.h"
#include "base/text.h"

namespace glgate {
namespace {

constexpr std::size_t kMaxDumpLines = 1'000'000;
constexpr std::string_view kDigits = "0123456789";

// Stands for HTML's <br>, which starts a line of the paste but not a line of the file.
constexpr char kSoftBreak = '\v';

constexpr std::pair<std::string_view, std::string_view> kInlineMarkup[] = {
    {"\xC2\xA0", " "},  {"&nbsp;", " "},     {"\\_", "_"},      {"**", ""},
    {"```", "```"},     {"`", ""},           {"<br>\n", "\n"},  {"<br/>\n", "\n"},
    {"<br />\n", "\n"}, {"<br>", "\v"},      {"<br/>", "\v"},   {"<br />", "\v"},
    {"<pre>", "```"},   {"</pre>", "```"},   {"[code]", "```"}, {"[/code]", "```"},
    {"[CODE]", "```"},  {"[/CODE]", "```"},  {"{code}", "```"}, {"{noformat}", "```"},
    {"<code>", ""},     {"</code>", ""},     {"<p>", ""},       {"</p>", ""},
    {"</details>", ""}, {"</summary>", "\v"}};

void RemoveLeading(std::string_view& text, std::string_view characters) {
  text.remove_prefix(std::min(text.find_first_not_of(characters), text.size()));
}

// The position of the first "12:34:56" near the start of the line.
std::optional<std::size_t> FindClock(std::string_view line) {
  constexpr std::size_t kMaxPrefix = 120;
  line = line.substr(0, kMaxPrefix);
  for (std::size_t at = line.find(':', 2); at != std::string_view::npos && at + 5 < line.size();
       at = line.find(':', at + 1)) {
    if (IsDigit(line[at - 1]) && IsDigit(line[at + 1]) && IsDigit(line[at + 2]) &&
        line[at + 3] == ':' && IsDigit(line[at + 4]) && IsDigit(line[at + 5])) {
      return at;
    }
  }
  return std::nullopt;
}

bool IsLogLevel(std::string_view word) {
  const std::string lower = Lower(word);
  return lower == "info" || lower == "debug" || lower == "notice";
}

// Whether the text between a time stamp and the next colon names the line's source, as Kodi's
// "T:123 info <general>", the journal's "host kwin[123]" and logcat's "123 456 I Tag" do.
bool IsLogSource(std::string_view text) {
  return text.starts_with("T:") || text.ends_with(']') || IsLogLevel(text) ||
         StartsWithAny(text, {"I/", "D/"}) ||
         (!text.empty() && IsDigit(text[0]) && ContainsAny(text, {" I ", " D ", " V "}));
}

std::string_view WithoutTimeStamp(std::string_view line) {
  const std::optional<std::size_t> clock = FindClock(line);
  // After any of these, the time is part of the output itself.
  if (!clock || ContainsAny(line.substr(0, *clock), {": ", "GL", "<", "\"", "="})) return line;
  line = Trim(line.substr(std::min(line.find_first_of(" \t", *clock), line.size())));
  const std::size_t colon =
      line.ends_with(':') ? std::min(line.find(": "), line.size() - 1) : line.find(": ");
  const bool has_source = colon != std::string_view::npos && IsLogSource(line.substr(0, colon));
  return has_source ? line.substr(colon + 1) : line;
}

// Removes "[INFO]", "[main/INFO]:" or the kernel's "[  12.345]".
std::string_view WithoutLogTag(std::string_view line) {
  if (!line.starts_with('[')) return line;
  const std::size_t end = line.substr(0, 60).find(']');
  if (end == std::string_view::npos) return line;
  const std::string_view tag = Trim(line.substr(1, end - 1));
  const bool is_time = !tag.empty() && IsDigit(tag[0]) &&
                       tag.find_first_not_of("0123456789.") == std::string_view::npos;
  if (!is_time && !IsLogLevel(tag.substr(tag.rfind('/') + 1))) return line;
  line.remove_prefix(end + 1);
  Consume(line, ":");
  return line;
}

// Removes the "12:" of `grep -n`, the "#7 0.123" of `docker build` or the "gpu-1 |" of Compose.
std::string_view WithoutCounter(std::string_view line) {
  std::string_view rest = line;
  const bool is_docker = Consume(rest, "#");
  if (!rest.empty() && IsDigit(rest[0])) {
    RemoveLeading(rest, kDigits);
    if (is_docker && Consume(rest, " ") && !rest.empty() && IsDigit(rest[0])) {
      RemoveLeading(rest, "0123456789.");
      return rest;
    }
    return !is_docker && Consume(rest, ":") && (rest.empty() || !IsDigit(rest[0])) ? rest : line;
  }
  RemoveLeading(rest, "abcdefghijklmnopqrstuvwxyz-_");
  if (rest.size() == line.size() || rest.empty() || !IsDigit(rest[0])) return line;
  const char before_number = line[line.size() - rest.size() - 1];
  RemoveLeading(rest, "0123456789 ");
  return (before_number == '-' || before_number == '_') && Consume(rest, "|") ? rest : line;
}

std::string_view WithoutMarkdown(std::string_view line) {
  if (StartsWithAny(line, {"| GL_", "| WebGL"})) {
    line.remove_prefix(1);
    if (line.ends_with('|')) line.remove_suffix(1);
  }
  // A bullet before a bare name is somebody's own list of extensions, and stays.
  if (StartsWithAny(line, {"- ", "* "}) && Contains(line, ": ")) line.remove_prefix(1);
  return line;
}

// Mail and Markdown quote with ">", and a quotation can be quoted again.
std::string_view WithoutQuoting(std::string_view line) {
  do {
    line = Trim(line);
  } while (Consume(line, ">") || Consume(line, "&gt;"));
  return line;
}

// A fence that shares its line with text becomes a line of its own.
void AddLine(Line line, std::vector<Line>& lines) {
  std::string_view& text = line.text;
  text = WithoutQuoting(text);
  if (text.starts_with("~~~")) text = kCodeFence;
  if (text.starts_with(kCodeFence)) {
    lines.push_back({kCodeFence, line.number});
    RemoveLeading(text, "`");
    // What is left may only name the block's language.
    if (!Contains(text, ":") && !Contains(Trim(text), " ")) return;
  }
  const bool ends_in_fence = text.ends_with(kCodeFence);
  while (text.ends_with('`')) text.remove_suffix(1);
  // A line can have two tags, such as a time and a level.
  for (const auto without :
       {WithoutCounter, WithoutTimeStamp, WithoutLogTag, WithoutLogTag, WithoutMarkdown}) {
    text = without(Trim(text));
  }
  text = Trim(text);
  line.whole = line.whole || ends_in_fence;
  if (line.whole || !text.empty()) lines.push_back(line);
  if (ends_in_fence) lines.push_back({kCodeFence, line.number});
}

// Web forms and converted line ends can put a blank line after every line. Blank lines end lists,
// so those extra ones are removed wherever several lines in a row each stand alone.
void RemoveDoubleSpacing(std::vector<Line>& lines) {
  constexpr std::size_t kMinLoneLines = 5;
  const auto is_blank = [&lines](std::size_t i) {
    return i >= lines.size() || lines[i].text.empty();
  };
  const auto is_alone = [&](std::size_t i) {
    return !is_blank(i) && is_blank(i + 1) && (i == 0 || is_blank(i - 1));
  };
  std::vector<Line> kept;
  kept.reserve(lines.size());
  for (std::size_t start = 0, end = 0; start < lines.size(); start = end) {
    std::size_t lone_lines = 0;
    for (; end < lines.size() && (is_blank(end) || is_alone(end)); ++end) {
      if (!is_blank(end)) ++lone_lines;
    }
    end = std::max(end, start + 1);
    for (std::size_t i = start; i < end; ++i) {
      const bool is_extra = lone_lines >= kMinLoneLines && i > start && !is_blank(i - 1);
      if (!is_extra) kept.push_back(lines[i]);
    }
  }
  lines = std::move(kept);
}

}  // namespace

std::string PlainText(std::string_view text) {
  std::string plain;
  plain.reserve(text.size());
  while (!text.empty()) {
    const std::size_t ordinary = std::min(text.find_first_of("\x1B\xC2&\\*`<[{"), text.size());
    plain += text.substr(0, ordinary);
    text.remove_prefix(ordinary);
    const auto* markup =
        std::find_if(std::begin(kInlineMarkup), std::end(kInlineMarkup),
                     [text](const auto& it) { return text.starts_with(it.first); });
    if (markup != std::end(kInlineMarkup)) {
      plain += markup->second;
      text.remove_prefix(markup->first.size());
    } else if (Consume(text, "\x1B[")) {
      RemoveLeading(text, "0123456789;?");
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
  for (int number = 1; !text.empty();) {
    if (lines.size() >= kMaxDumpLines) {
      throw InputError({file}, fmt::format("more than the limit of {} lines", kMaxDumpLines));
    }
    const auto end =
        static_cast<std::size_t>(std::find_if(text.begin(), text.end(),
                                              [](char c) { return c == '\n' || c == kSoftBreak; }) -
                                 text.begin());
    const bool whole = end < text.size();
    AddLine({text.substr(0, end), number, whole}, lines);
    if (whole && text[end] == '\n') ++number;
    text.remove_prefix(whole ? end + 1 : end);
  }
  RemoveDoubleSpacing(lines);
  return lines;
}

}  // namespace glgate
