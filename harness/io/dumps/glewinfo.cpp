// glewinfo of GLEW. It says OK or MISSING for each extension that its release knows, and nothing
// of the others.
#include <algorithm>
#include <utility>
#include <vector>

#include "base/text.h"
#include "io/dumps/importer.h"
#include "io/dumps/recording.h"
#include "io/dumps/single_context.h"
#include "model/extension_name.h"

namespace glgate {
namespace {

constexpr std::string_view kRunningOn = "Running on a ";

struct GlewVerdict {
  std::string_view name;
  bool is_advertised = false;
};

// In "GL_ARB_sync: OK [MISSING]", the first word says whether the functions were found. The one in
// brackets is printed where the driver's list says otherwise, so the last word is always the
// list's.
std::optional<GlewVerdict> ParseGlewVerdict(std::string_view line) {
  if (!StartsWithAny(line, {"GL_", "GLX_", "WGL_", "EGL_"})) return std::nullopt;
  const std::size_t colon = line.find(": ");
  if (colon == std::string_view::npos || Contains(line.substr(0, colon), " ")) return std::nullopt;
  const std::vector<std::string_view> words = Split(line.substr(colon + 1), " []");
  const auto is_verdict = [](std::string_view it) { return it == "OK" || it == "MISSING"; };
  if (words.empty() || !std::all_of(words.begin(), words.end(), is_verdict)) return std::nullopt;
  return GlewVerdict{line.substr(0, colon), words.back() == "OK"};
}

// "OpenGL version 4.6.0 NVIDIA 535.54 is supported".
std::optional<std::string_view> GlewVersionIn(std::string_view line) {
  constexpr std::string_view kEnd = " is supported";
  if (!Consume(line, "OpenGL version ") || !line.ends_with(kEnd)) return std::nullopt;
  return line.substr(0, line.size() - kEnd.size());
}

bool IsRunningOn(std::string_view line) {
  return line.starts_with(kRunningOn) && Contains(line, " from ");
}

bool ContinuesGlewinfo(std::string_view line) {
  return IsRunningOn(line) || GlewVersionIn(line).has_value();
}

// Either line alone could be prose.
std::size_t MeasureGlewinfo(Lines lines) {
  if (lines[0].text == "GLEW Extension Info") return 1;
  if (!ContinuesGlewinfo(lines[0].text)) return 0;
  const Lines next = SkipFiller(lines.subspan(1));
  return !next.empty() && (GlewVersionIn(next[0].text) || ParseGlewVerdict(next[0].text)) ? 1 : 0;
}

class GlewinfoReader {
 public:
  explicit GlewinfoReader(Reading& reading) : reading_(reading) {}

  // Reads from the start of `lines`, and removes what was of this run.
  void Read(Lines& lines) {
    context_.line = lines[0].number;
    for (; !lines.empty() && !StartsNextRun(lines[0].text); lines = lines.subspan(1)) {
      ReadLine(lines[0]);
    }
    // GLEW before 2.0 cannot read the list of a core context, and calls everything missing.
    if (extensions_ && extensions_->names == ExtensionSet()) extensions_.reset();
    RecordExtensions(context_.facts, std::move(extensions_));
    AddSingleContext(std::move(context_), reading_);
  }

 private:
  bool StartsNextRun(std::string_view line) const {
    const bool has_version = FindString(context_.facts, kVersionQuery) != nullptr;
    const bool has_renderer = FindString(context_.facts, kRendererQuery) != nullptr;
    return ((has_version || has_renderer) && IsRunningOn(line)) ||
           (has_version && GlewVersionIn(line));
  }

  void ReadLine(const Line& line) {
    const std::string_view text = line.text;
    if (text.starts_with("Reporting capabilities of pixelformat")) context_.window_system = "WGL";
    if (text.starts_with("Reporting capabilities of display")) context_.window_system = "GLX";
    if (IsRunningOn(text)) {
      const std::string_view names = text.substr(kRunningOn.size() - 1);
      const std::size_t from = names.rfind(" from ");
      RecordString(context_.facts, kRendererQuery, Trim(names.substr(0, from)), true);
      RecordString(context_.facts, kVendorQuery, Trim(names.substr(from + 5)), line.whole);
    } else if (const auto version = GlewVersionIn(text)) {
      RecordString(context_.facts, kVersionQuery, *version, line, reading_.notes);
    } else if (const auto verdict = ParseGlewVerdict(text); verdict && line.whole) {
      reading_.notes.MarkRead(line);
      RecordVerdict(*verdict);
    }
  }

  void RecordVerdict(const GlewVerdict& verdict) {
    if (Contains(verdict.name, "_VERSION_")) return;
    const std::string_view system = WindowSystemOfExtension(verdict.name);
    if (!system.empty()) context_.window_system = system;
    std::optional<ExtensionList>& list =
        system.empty() ? extensions_ : context_.platform_extensions;
    if (!list) list = ExtensionList{.complete = false};
    (verdict.is_advertised ? list->names : list->absent).Insert(verdict.name);
  }

  Reading& reading_;
  SingleContext context_{Creator::kToolAskingForVersion};
  std::optional<ExtensionList> extensions_;
};

void ReadGlewinfo(const Section& section, Reading& reading) {
  for (Lines lines = section.lines; !lines.empty();) GlewinfoReader(reading).Read(lines);
}

}  // namespace

const Importer kGlewinfo = {"glewinfo", MeasureGlewinfo, ContinuesGlewinfo, ReadGlewinfo};

}  // namespace glgate
