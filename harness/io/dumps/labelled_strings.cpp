// Programs that label each string with its enum: "GL_RENDERER: ..." as es2_info and glmark2 do, or
// "GL_RENDERER = ..." as `glxgears -info` and Kodi do.
#include <algorithm>
#include <set>
#include <utility>

#include "base/text.h"
#include "io/dumps/extension_lines.h"
#include "io/dumps/importer.h"
#include "io/dumps/labels.h"
#include "io/dumps/recording.h"
#include "io/dumps/single_context.h"

namespace glgate {
namespace {

// Kodi logs the video memory between its GL strings, and its config between EGL's and GL's.
constexpr std::size_t kMaxLinesBetweenGlStrings = 4;
constexpr std::size_t kMaxLinesAfterPlatformStrings = 200;

bool IsPlatformLabel(std::string_view label) {
  return label == "EGL_VERSION" || label == "EGL_VENDOR" || label == "EGL_EXTENSIONS" ||
         label == "EGL_CLIENT_APIS" || label == "EGL_CLIENT_EXTENSIONS" ||
         label == "GLX_EXTENSIONS";
}

std::optional<LabelledLine> ParseStringLine(std::string_view line) {
  const std::optional<LabelledLine> parsed = ParseLabelledLine(line);
  if (!parsed || (parsed->separator != ':' && parsed->separator != '=')) return std::nullopt;
  // Source code has such lines too.
  if (StartsWithAny(parsed->value, {"0x", "=", "glGet"})) return std::nullopt;
  const bool is_known =
      StringQueryNamed(parsed->label) != nullptr || IsPlatformLabel(parsed->label);
  return is_known ? parsed : std::nullopt;
}

// How many lines the string on lines[0] takes.
std::size_t MeasureString(const LabelledLine& line, Lines lines) {
  if (!line.label.ends_with("_EXTENSIONS")) return 1;
  return line.value.empty() ? 1 + MeasureExtensionBlock(lines.subspan(1))
                            : MeasureExtensionLine(lines);
}

// One program prints each label once, the window system's before GL's, and its extensions last.
std::size_t MeasureLabelledStrings(Lines lines) {
  if (!ParseStringLine(lines[0].text)) return 0;
  std::set<std::string_view> seen;
  std::optional<char> gl_separator;
  std::size_t count = 0;
  for (std::size_t i = 0; i < lines.size(); i = std::max(i + 1, count)) {
    if (i - count > (gl_separator ? kMaxLinesBetweenGlStrings : kMaxLinesAfterPlatformStrings))
      break;
    const std::string_view text = lines[i].text;
    const std::optional<LabelledLine> parsed = ParseStringLine(text);
    if (!parsed) {
      // A line about OpenGL in any other form is another program's.
      if (EndsOutput(text) || StartsWithAny(text, {"OpenGL ", "WebGL ", "name of display"})) break;
      continue;
    }
    const bool is_gl = !IsPlatformLabel(parsed->label);
    if (!seen.insert(parsed->label).second) break;
    if (gl_separator && (!is_gl || parsed->separator != gl_separator)) break;
    if (is_gl) gl_separator = parsed->separator;
    count = i + MeasureString(*parsed, lines.subspan(i));
    if (parsed->label == kExtensionsQuery.name) break;
  }
  return count;
}

class LabelledStringsReader {
 public:
  LabelledStringsReader(const Section& section, Reading& reading)
      : section_(section), reading_(reading), context_{.line = section.lines[0].number} {}

  void Read() {
    for (Lines lines = section_.lines; !lines.empty();) {
      const std::optional<LabelledLine> parsed = ParseStringLine(lines[0].text);
      if (parsed) ReadString(*parsed, lines);
      lines = lines.subspan(parsed ? MeasureString(*parsed, lines) : 1);
    }
    // es2_info leaves out the client extensions, and glgate counts them as the platform's too.
    if (context_.window_system == "EGL") {
      AppendExtensions(client_extensions_, context_.platform_extensions);
    }
    if (!is_es2_info_) return AddContextThatMayBeAngle(std::move(context_), reading_);
    context_.creator = Creator::kToolAskingForVersion;
    context_.kind = ContextKind::kGles;
    AddSingleContext(std::move(context_), reading_);
  }

 private:
  void ReadString(const LabelledLine& line, Lines lines) {
    if (line.label.starts_with("EGL_")) context_.window_system = "EGL";
    if (line.label.starts_with("GLX_")) context_.window_system = "GLX";
    // Only glxgears pads its labels so, and it always makes a compatibility context.
    if (lines[0].text.starts_with("GL_RENDERER   = ")) context_.kind = ContextKind::kGlCompat;

    if (line.label == kExtensionsQuery.name) {
      is_es2_info_ = line.value.empty() && line.separator == ':' && MayBeEs();
      RecordExtensions(context_.facts, ReadList(line, lines));
    } else if (line.label == "EGL_CLIENT_EXTENSIONS") {
      client_extensions_ = ReadList(line, lines);
    } else if (line.label.ends_with("_EXTENSIONS")) {
      context_.platform_extensions = ReadList(line, lines);
    } else if (const Capability* query = StringQueryNamed(line.label)) {
      RecordString(context_.facts, *query, line.value, lines[0], reading_.notes);
    }
  }

  bool MayBeEs() const {
    const std::string* version = FindString(context_.facts, kVersionQuery);
    return version != nullptr ? version->starts_with("OpenGL ES") : context_.window_system == "EGL";
  }

  std::optional<ExtensionList> ReadList(const LabelledLine& line, Lines lines) {
    const Lines to_end = ToEndOfPaste(lines, section_);
    if (!line.value.empty()) return ReadExtensionLine(line.value, to_end, reading_.notes).list;
    reading_.notes.MarkRead(lines[0]);
    // es2_info prints nothing after its list, but every line except the last ends with a comma.
    const auto is_end = [this, &lines](Lines rest) {
      rest = SkipFiller(rest);
      const bool uses_commas = std::any_of(lines.begin(), lines.end(),
                                           [](const Line& it) { return Contains(it.text, ","); });
      return uses_commas && !section_.is_filtered &&
             (rest.empty() || !(IsElision(rest[0].text) || Contains(rest[0].text, ", GL_")));
    };
    return ReadExtensionBlock(to_end.subspan(1), is_end, reading_.notes).list;
  }

  const Section& section_;
  Reading& reading_;
  SingleContext context_;
  std::optional<ExtensionList> client_extensions_;
  bool is_es2_info_ = false;
};

void ReadLabelledStrings(const Section& section, Reading& reading) {
  LabelledStringsReader(section, reading).Read();
}

}  // namespace

const Importer kLabelledStrings = {"es2_info, glmark2, glxgears -info, Kodi's log",
                                   MeasureLabelledStrings, nullptr, ReadLabelledStrings};

}  // namespace glgate
