// Android's `dumpsys SurfaceFlinger`, which describes the compositor's own context:
//
//   EGL implementation : 1.5 Android META-EGL
//   EGL_KHR_image ...
//   GLES: vendor, renderer, OpenGL ES 3.2 ...
//   GL_EXT_debug_marker ...
//
// Where the strings are ANGLE's, it is the system's driver and every application gets it.
#include <string>
#include <utility>

#include "base/text.h"
#include "io/dumps/extension_lines.h"
#include "io/dumps/importer.h"
#include "io/dumps/recording.h"
#include "io/dumps/single_context.h"

namespace glgate {
namespace {

struct FlingerParts {
  Lines egl_extensions;  // each is empty, or runs from the part's first line to the end
  Lines strings;
  Lines gl_extensions;
  std::string text;  // of the strings
  bool is_whole = true;
  Lines rest;
};

bool IsNamesWithPrefix(Lines lines, std::string_view prefix) {
  if (lines.empty()) return false;
  // Android 4 has a label here.
  const std::string_view text = After("EXTS:", lines[0].text).value_or(lines[0].text);
  const std::vector<std::string_view> words = Split(text.substr(0, 200), " ");
  // The second name tells a list from prose that starts with a name.
  return words.size() > 1 && words[0].starts_with(prefix) && Contains(words[1], "_");
}

// Skips warnings, but not the blank line that would come before somebody's own words.
Lines SkipWarnings(Lines lines) {
  while (!lines.empty() && IsDriverWarning(lines[0].text)) lines = lines.subspan(1);
  return lines;
}

std::optional<FlingerParts> FindFlingerParts(Lines lines) {
  FlingerParts parts;
  if (lines[0].text.starts_with("EGL implementation")) {
    lines = SkipWarnings(lines.subspan(1));
    if (IsNamesWithPrefix(lines, "EGL_")) {
      parts.egl_extensions = lines;
      lines = SkipWarnings(lines.subspan(MeasureExtensionLine(lines)));
    }
  }
  if (lines.empty() || !lines[0].text.starts_with("GLES: ")) return std::nullopt;
  parts.strings = lines;
  parts.text = After("GLES:", lines[0].text).value_or("");
  // People wrap this long line.
  if (!Contains(parts.text, ", OpenGL ES") && lines.size() > 1) {
    lines = lines.subspan(1);
    (parts.text += ' ') += lines[0].text;
  }
  if (!Contains(parts.text, ", OpenGL ES")) return std::nullopt;
  parts.is_whole = lines[0].whole;
  parts.rest = lines.subspan(1);
  if (lines = SkipWarnings(parts.rest); IsNamesWithPrefix(lines, "GL_")) {
    parts.gl_extensions = lines;
    parts.rest = lines.subspan(MeasureExtensionLine(lines));
  }
  return parts;
}

std::size_t MeasureSurfaceFlinger(Lines lines) {
  const std::optional<FlingerParts> parts = FindFlingerParts(lines);
  return parts ? lines.size() - parts->rest.size() : 0;
}

std::optional<ExtensionList> ReadFlingerList(Lines lines, PasteNotes& notes) {
  if (lines.empty()) return std::nullopt;
  return ReadExtensionLine(After("EXTS:", lines[0].text).value_or(lines[0].text), lines, notes)
      .list;
}

void ReadSurfaceFlinger(const Section& section, Reading& reading) {
  const std::optional<FlingerParts> parts = FindFlingerParts(ToEndOfPaste(section.lines, section));
  SingleContext context{.line = section.lines[0].number, .kind = ContextKind::kGles};
  if (!parts || !RecordStringTriple(context.facts, parts->text, parts->is_whole)) return;
  reading.notes.MarkRead(parts->strings[0]);
  RecordExtensions(context.facts, ReadFlingerList(parts->gl_extensions, reading.notes));
  context.window_system = "EGL";
  context.platform_extensions = ReadFlingerList(parts->egl_extensions, reading.notes);
  // The client extensions are not printed.
  if (context.platform_extensions) context.platform_extensions->complete = false;
  AddSingleContext(std::move(context), reading);
}

}  // namespace

const Importer kSurfaceFlinger = {"dumpsys SurfaceFlinger", MeasureSurfaceFlinger, nullptr,
                                  ReadSurfaceFlinger};

}  // namespace glgate
