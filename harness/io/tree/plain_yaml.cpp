#include "io/tree/plain_yaml.h"

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"
#include "io/tree/node.h"

namespace glgate {
namespace {

// Text copied from a web page often has no-break spaces, which YAML does not count as white space.
std::string WithPlainSpaces(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const bool no_break = text.starts_with("\xC2\xA0");
    plain += no_break ? ' ' : text[0];
    text.remove_prefix(no_break ? 2 : 1);
  }
  return plain;
}

// Removes trailing white space and leading byte-order marks. If the text ends with a newline,
// yaml-cpp accepts an unclosed quote, which then swallows the rest of the file. A byte-order mark
// would shift the positions that it reports.
std::string WithTrimmedEnds(std::string_view text) {
  while (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  return std::string(text.substr(0, text.find_last_not_of(" \t\n") + 1));
}

// How many brackets are open after a line, given how many were open before it. A bracket opens a
// list or a map only where a value starts, and never in quotes or in a comment.
int OpenBracketsAfter(std::string_view line, int open) {
  char previous = ',';
  for (std::size_t i = 0; i < line.size(); ++i) {
    const char c = line[i];
    if (c == '#' && (i == 0 || IsSpace(line[i - 1]))) break;
    const bool starts_value = Contains(":-,[{", {&previous, 1});
    if ((c == '"' || c == '\'') && starts_value) {
      for (++i; i < line.size() && line[i] != c; ++i) i += c == '"' && line[i] == '\\' ? 1 : 0;
    } else if ((c == '[' || c == '{') && starts_value) {
      ++open;
    } else if (c == ']' || c == '}') {
      open = std::max(open - 1, 0);
    }
    if (!IsSpace(c)) previous = c;
  }
  return open;
}

// Between brackets, indentation means nothing, and JSON is often indented with tabs.
std::string WithoutTabsInBrackets(std::string text) {
  if (!Contains(text, "\t")) return text;
  int open = 0;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find('\n', start), text.size());
    for (std::size_t i = start; open > 0 && i < end && IsSpace(text[i]); ++i) text[i] = ' ';
    open = OpenBracketsAfter(std::string_view{text}.substr(start, end - start), open);
    start = end + 1;
  }
  return text;
}

// Refuses what yaml-cpp handles badly. It misreads tabs in indentation, takes a Ctrl-D for the end
// of the file, and buffers all nested brackets before we could refuse them as too deep.
void CheckCharacters(std::string_view text, const std::string& file) {
  ErrorList errors;
  int line_number = 0;
  int open_brackets = 0;
  while (!text.empty() && !errors.IsFull()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    ++line_number;
    const auto at = [&](std::size_t index) {
      return Location{file, line_number, static_cast<int>(index) + 1};
    };
    if (line.starts_with("```")) errors.Add({at(0), "a Markdown code fence, which is not YAML"});
    const std::size_t start = line.find_first_not_of(" \t");
    if (start != std::string_view::npos && line[start] != '#' && line.find('\t') < start) {
      errors.Add({at(line.find('\t')), "a tab for indentation: YAML allows only spaces there"});
    }
    for (std::size_t i = 0; i < line.size(); ++i) {
      const char c = line[i];
      if (c >= 0 && c < ' ' && c != '\t') throw InputError(at(i), "a control character");
      if (c == ']' || c == '}') open_brackets = std::max(open_brackets - 1, 0);
      if ((c == '[' || c == '{') && ++open_brackets > 1000) {
        throw InputError(at(i), fmt::format("nested deeper than the limit of {}", kMaxDepth));
      }
    }
  }
  errors.ThrowIfAny();
}

}  // namespace

std::string PlainYaml(std::string_view text, const std::string& file) {
  std::string plain = WithoutTabsInBrackets(WithTrimmedEnds(WithPlainSpaces(text)));
  CheckCharacters(plain, file);
  return plain;
}

}  // namespace glgate
