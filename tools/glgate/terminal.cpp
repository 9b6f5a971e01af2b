#include "terminal.h"

#include <cstdio>

#include "base/fmt.h"
#include "base/text.h"
#include "base/utf8.h"
#include "os/environment.h"
#include "report/console.h"

namespace glgate {
namespace {

bool IsCapableTerminal(int descriptor) {
  return os::IsTerminal(descriptor) && os::Variable("TERM") != "dumb";
}

}  // namespace

bool UsesColor(std::string_view asked) {
  const std::string word = Lower(asked);
  if (word == "auto") return IsCapableTerminal(1) && !os::Variable("NO_COLOR");
  return word == "yes" || word == "true" || word == "t" || word == "1";
}

void PrintAside(std::string_view label, std::string_view text) {
  std::fputs(fmt::format("{}: {}\n", label, Indented(text, label.size() + 2)).c_str(), stderr);
}

void PrintSourceRemarks(std::span<const std::string> notes, std::span<const std::string> empty) {
  for (const std::string& note : notes) PrintAside("note", note);
  for (const std::string& source : empty)
    PrintAside("warning", "there is no renderer in " + source);
}

ProgressLine::ProgressLine() : enabled_(IsCapableTerminal(2)) {}

void ProgressLine::Show(std::string_view text) {
  if (!enabled_) return;
  const std::scoped_lock lock(mutex_);
  const std::string line = PrintableLine(text.substr(0, 78));
  if (line == shown_) return;
  // Spaces, not an escape sequence, wipe the old line: NO_COLOR users expect none at all.
  std::fputs(fmt::format("\r{:<{}}\r", line, shown_.size()).c_str(), stderr);
  shown_ = line;
}

}  // namespace glgate
