// KWin's support information, and what it logs when it starts. Its strings look like glxinfo's, but
// they are of the context that KWin asked for, which is often OpenGL 3.1.
#include <utility>

#include "base/text.h"
#include "io/dumps/context_lines.h"
#include "io/dumps/importer.h"
#include "io/dumps/single_context.h"

namespace glgate {
namespace {

constexpr std::string_view kInterfaceLabel = "OpenGL platform interface:";

// After its strings, KWin prints what it makes of them.
bool IsKwinsSummary(std::string_view line) {
  return StartsWithAny(line, {"Driver: ", "Driver version: ", "GPU class: ", "OpenGL version: "});
}

std::size_t MeasureKwin(Lines lines) {
  const bool has_heading = lines[0].text.starts_with("Compositing Type: OpenGL");
  const Lines strings = has_heading ? SkipFiller(lines.subspan(1)) : lines;
  Lines rest = SkipPlainStrings(strings);
  if (rest.size() == strings.size()) return 0;
  const bool has_interface = !rest.empty() && rest[0].text.starts_with(kInterfaceLabel);
  if (has_interface) rest = SkipFiller(rest.subspan(1));
  if (!rest.empty() && rest[0].text.starts_with("OpenGL shading language")) {
    rest = SkipFiller(rest.subspan(1));
  }
  std::size_t summary_lines = 0;
  for (; !rest.empty() && IsKwinsSummary(rest[0].text); ++summary_lines) {
    rest = SkipFiller(rest.subspan(1));
  }
  // In the log, the values are lined up.
  const bool is_padded = Contains(strings[0].text, "string:    ");
  return has_heading || has_interface || is_padded || summary_lines > 1 ? lines.size() - rest.size()
                                                                        : 0;
}

void ReadKwin(const Section& section, Reading& reading) {
  SingleContext context{.line = section.lines[0].number};
  RecordPlainStrings(section.lines, context.facts, reading.notes);
  for (const Line& line : section.lines) {
    const std::string_view system = After(kInterfaceLabel, line.text).value_or("");
    if (system == "GLX" || system == "EGL") context.window_system = system;
    if (IsKwinsSummary(line.text)) reading.notes.MarkRead(line);
  }
  AddSingleContext(std::move(context), reading);
}

}  // namespace

const Importer kKwin = {"KWin's support information", MeasureKwin, nullptr, ReadKwin};

}  // namespace glgate
