#include "report/markdown.h"

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"
#include "base/utf8.h"

namespace glgate {
namespace {

constexpr std::size_t kMaxLines = 15;
constexpr std::size_t kMaxCellBytes = 240;

std::string BriefMarkdown(std::string text) {
  std::replace(text.begin(), text.end(), '\n', ' ');
  if (text.size() <= kMaxCellBytes) return MarkdownText(text);
  std::size_t end = kMaxCellBytes;
  while (end > 0 && (text[end] & 0xC0) == 0x80) --end;  // not inside a character
  return MarkdownText(text.substr(0, end)) + "…";
}

std::string TableLine(const Cells& cells) {
  std::string line = "|";
  for (const std::string& cell : cells) line += ' ' + BriefMarkdown(cell) + " |";
  return line + '\n';
}

}  // namespace

std::string MarkdownText(std::string_view text) {
  const std::string line = PrintableLine(text);
  const auto is_alphanumeric = [&line](std::size_t at) {
    return at < line.size() && (IsLetter(line[at]) || IsDigit(line[at]));
  };
  std::string escaped;
  for (std::size_t i = 0; i < line.size(); ++i) {
    const char c = line[i];
    if (c == '<' || c == '>' || c == '&') {
      escaped += c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;";
      continue;
    }
    // An underscore inside a word means nothing, and GL's names read better without backslashes.
    const bool inside_word = c == '_' && i > 0 && is_alphanumeric(i - 1) && is_alphanumeric(i + 1);
    if (!inside_word && Contains("\\`*_[]|~#$@:!", std::string_view(&c, 1))) escaped += '\\';
    // GitHub and GitLab make a link of anything that starts with "www.".
    if (c == '.' && i >= 3 && Lower(line.substr(i - 3, 3)) == "www") escaped += '\\';
    escaped += c;
  }
  return escaped;
}

std::string MarkdownTable(const Cells& heading, std::span<const Cells> rows) {
  if (rows.empty()) return "";
  std::string text = '\n' + TableLine(heading) + TableLine(Cells(heading.size(), "---"));
  for (const Cells& row : rows.first(std::min(rows.size(), kMaxLines))) text += TableLine(row);
  if (rows.size() > kMaxLines) {
    text += fmt::format("\nAnd {} more, in the HTML report.\n", rows.size() - kMaxLines);
  }
  return text;
}

}  // namespace glgate
