#include "report/markdown.h"

#include "model/text.h"
#include "model/utf8.h"

namespace glgate {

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

}  // namespace glgate
