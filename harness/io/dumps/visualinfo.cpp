// visualinfo of GLEW. It describes a context made the old way, which has the driver's highest
// compatibility version.
#include <algorithm>
#include <utility>
#include <vector>

#include "base/text.h"
#include "io/dumps/config_tables.h"
#include "io/dumps/context_lines.h"
#include "io/dumps/extension_lines.h"
#include "io/dumps/importer.h"
#include "io/dumps/recording.h"
#include "io/dumps/single_context.h"

namespace glgate {
namespace {

// "GL", "GLU", "GLX" or "WGL" for a heading such as "WGL extensions (WGL_):", or else empty.
std::string_view PrefixOfList(std::string_view line) {
  for (const std::string_view heading : {"OpenGL extensions (GL_):", "GLU extensions (GLU_):",
                                         "GLX extensions (GLX_):", "WGL extensions (WGL_):"}) {
    if (line == heading) return line.starts_with("OpenGL") ? "GL" : line.substr(0, 3);
  }
  return {};
}

bool IsTableLine(std::string_view line) { return StartsWithAny(line, {"+---", "| "}); }

std::size_t MeasureVisualinfo(Lines lines) {
  Lines rest = SkipPlainStrings(lines);
  if (rest.empty() || PrefixOfList(rest[0].text).empty()) return 0;
  bool may_be_gl_list = true;
  for (Lines next = rest; !next.empty(); next = SkipFiller(rest)) {
    const std::string_view text = next[0].text;
    if (const std::string_view prefix = PrefixOfList(text); !prefix.empty()) {
      if (prefix == "GL" && !may_be_gl_list) break;
      may_be_gl_list = false;
      rest = next.subspan(1 + MeasureExtensionBlock(next.subspan(1)));
    } else if (text == "." || text.starts_with("GLU version string:") || IsTableLine(text) ||
               IsElision(text)) {
      rest = next.subspan(1);
    } else {
      break;
    }
  }
  return lines.size() - rest.size();
}

void ReadVisualinfo(const Section& section, Reading& reading) {
  const Lines lines = section.lines;
  SingleContext context{Creator::kToolAskingForHighest, lines[0].number};
  context.kind = ContextKind::kGlCompat;
  RecordPlainStrings(lines, context.facts, reading.notes);
  // Each list ends with a full stop.
  const auto is_end = [&section](Lines rest) {
    return !section.is_filtered && (rest.data() - 1)->text.ends_with('.');
  };
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::string_view prefix = PrefixOfList(lines[i].text);
    if (prefix.empty()) continue;
    auto [list, count] = ReadExtensionBlock(lines.subspan(i + 1), is_end, reading.notes);
    i += count;
    if (prefix == "GL") {
      RecordExtensions(context.facts, std::move(list));
    } else if (prefix != "GLU") {
      context.window_system = prefix;
      context.platform_extensions = std::move(list);
    }
  }
  const auto table = std::find_if(lines.begin(), lines.end(),
                                  [](const Line& line) { return IsTableLine(line.text); });
  if (table != lines.end()) {
    if (!section.is_filtered) context.pixel_formats = ReadVisualinfoTable({table, lines.end()});
    if (!context.pixel_formats) reading.notes.Add(table->number, std::string(kPartialTable));
  }
  AddSingleContext(std::move(context), reading);
}

}  // namespace

const Importer kVisualinfo = {"visualinfo", MeasureVisualinfo, nullptr, ReadVisualinfo};

}  // namespace glgate
