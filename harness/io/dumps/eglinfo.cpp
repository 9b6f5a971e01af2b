// eglinfo of mesa-demos. Before version 9 it makes no context, so it knows nothing of GL.
#include <algorithm>
#include <utility>
#include <vector>

#include "base/text.h"
#include "io/dumps/config_tables.h"
#include "io/dumps/context_lines.h"
#include "io/dumps/extension_lines.h"
#include "io/dumps/importer.h"
#include "io/dumps/recording.h"
#include "model/renderer_identity.h"

namespace glgate {
namespace {

constexpr std::string_view kClientExtensionsLabel = "EGL client extensions string:";
constexpr std::string_view kEglVersionLabel = "EGL API version:";

// "GBM platform:" or "Device #0:". The "Platform Device platform:" under a device is no new
// display.
bool IsDisplayHeading(std::string_view line) {
  if (line.starts_with("Device #") || line.starts_with("Default display")) {
    return line.ends_with(':');
  }
  return line.ends_with(" platform:") && StartsWithAny(line, {"Android", "ANGLE", "Device", "GBM",
                                                              "Surfaceless", "Wayland", "X11"});
}

bool ContinuesEglinfo(std::string_view line) {
  const std::optional<ContextLine> parsed = ParseContextLine(line);
  const bool is_string = parsed && parsed->query != nullptr && parsed->query != &kExtensionsQuery;
  return (is_string && !parsed->says_string) || IsDisplayHeading(line) ||
         line.starts_with(kEglVersionLabel);
}

std::size_t MeasureEglinfo(Lines lines) {
  return lines[0].text == kClientExtensionsLabel || ContinuesEglinfo(lines[0].text) ? 1 : 0;
}

struct EglinfoDisplay {
  std::string_view heading;
  Report report{PartlyRecordedRenderer("EGL")};
  std::optional<std::string_view> apis;
  std::optional<ExtensionList> device_extensions;
  bool has_started = false;
  bool has_failed = false;
  bool has_context = false;
  bool has_gap = false;
  bool has_ended = false;
};

class EglinfoReader {
 public:
  EglinfoReader(const Section& section, Reading& reading)
      : lines_(section.lines), is_filtered_(section.is_filtered), reading_(reading) {}

  void Read() {
    if (lines_[0].text == kClientExtensionsLabel) client_extensions_ = TakeList();
    const int first_line = lines_.empty() ? 0 : lines_[0].number;
    std::vector<std::string> failed;
    while (!lines_.empty()) {
      EglinfoDisplay display = TakeDisplay();
      if (display.has_started) {
        AddMissingContexts(display);
        AddDisplay(std::move(display));
      } else if (display.has_failed) {
        failed.emplace_back(display.heading);
      }
    }
    ReportDisplays();
    ReportFailures(failed, first_line);
  }

 private:
  // Removes a heading and the list under it.
  std::optional<ExtensionList> TakeList() {
    // grep may have put the lines of other displays' lists under this heading.
    if (is_filtered_) {
      lines_ = lines_.subspan(1);
      return std::nullopt;
    }
    const bool is_client_list = lines_[0].text == kClientExtensionsLabel;
    const auto is_end = [&](Lines rest) {
      rest = SkipFiller(rest);
      if (rest.empty()) return false;
      const std::string_view next = rest[0].text;
      if (is_client_list) return IsDisplayHeading(next) || next.starts_with(kEglVersionLabel);
      const std::optional<ContextLine> parsed = ParseContextLine(next);
      return (parsed && parsed->query == &kVendorQuery) || IsDisplayHeading(next) ||
             StartsWithAny(next, {"Configurations", "Platform Device"});
    };
    auto [list, count] = ReadExtensionBlock(lines_.subspan(1), is_end, reading_.notes);
    lines_ = lines_.subspan(1 + count);
    return std::move(list);
  }

  void TakeEglLine(EglinfoDisplay& display) {
    const auto [text, number, whole] = lines_[0];
    RendererFacts& renderer = display.report.renderer;
    if (text == "EGL extensions string:") {
      std::optional<ExtensionList> list = TakeList();
      if (list) AppendExtensions(client_extensions_, list);
      if (list && display.device_extensions) AppendExtensions(display.device_extensions, list);
      return RecordList(renderer.values, kPlatformExtensionsQuery, std::move(list));
    }
    if (text == "EGL device extensions string:") {
      const std::optional<ExtensionList> list = TakeList();
      if (list && list->names.Has("EGL_MESA_device_software")) renderer.accelerated = false;
      display.device_extensions = list;
      return;
    }
    lines_ = lines_.subspan(1);
    if (text.starts_with(kEglVersionLabel)) display.has_started = true;
    if (text.starts_with("eglinfo: ")) display.has_failed = true;
    if (IsElision(text)) display.has_gap = true;
    if (!whole) return;
    if (const auto version = After(kEglVersionLabel, text))
      Record(renderer.values, kEglVersionQuery, std::string(*version));
    if (const auto apis = After("EGL client APIs:", text)) display.apis = apis;
    if (const auto name = After("EGL vendor string:", text)) renderer.name = *name;
    if (const auto name = After("EGL driver name:", text)) renderer.name = *name;
  }

  EglinfoDisplay TakeDisplay() {
    EglinfoDisplay display;
    RendererFacts& renderer = display.report.renderer;
    renderer.name = "egl";
    display.report.line = lines_[0].number;
    ContextLines contexts(is_filtered_ ? ListEnds::kNeverSeen : ListEnds::kAtNextHeading,
                          reading_.notes);
    if (IsDisplayHeading(lines_[0].text)) {
      display.heading = lines_[0].text.substr(0, lines_[0].text.size() - 1);
      lines_ = lines_.subspan(1);
    }
    const auto starts_next = [&](const Line& line) {
      return IsDisplayHeading(line.text) || contexts.StartsNextRenderer(line.text) ||
             (display.has_started && line.text.starts_with(kEglVersionLabel));
    };
    while (!lines_.empty() && !starts_next(lines_[0])) {
      if (lines_[0].text.starts_with("Configurations")) {
        const auto end = std::find_if(lines_.begin() + 1, lines_.end(), starts_next);
        renderer.pixel_formats = ReadEglConfigs({lines_.begin() + 1, end}, end != lines_.end());
        if (!renderer.pixel_formats)
          reading_.notes.Add(lines_[0].number, std::string(kPartialTable));
        display.has_ended = true;
        lines_ = {end, lines_.end()};
      } else if (const std::size_t count = contexts.Read(lines_); count > 0) {
        lines_ = lines_.subspan(count);
      } else {
        TakeEglLine(display);
      }
    }
    display.has_ended = display.has_ended || !lines_.empty();
    renderer.contexts = contexts.Contexts();
    display.has_context = !renderer.contexts.empty();
    renderer.lists_all_contexts =
        Known(display.has_started && display.has_ended && !display.has_gap);
    display.has_started = display.has_started || display.has_context;
    return display;
  }

  void AddMissingContexts(EglinfoDisplay& display) const {
    RendererFacts& renderer = display.report.renderer;
    // The contexts come in this order, so only those after the last can have been cut off.
    const ContextKind last =
        renderer.contexts.empty() ? ContextKind::kGl : renderer.contexts.back().kind;
    const bool has_extensions =
        display.has_context && ExtensionsOf(renderer.contexts[0]) != nullptr;
    for (const ContextKind kind : kContextKinds) {
      const std::string_view api = kind == ContextKind::kGles ? "OpenGL_ES" : "OpenGL";
      if (display.apis && !ExtensionSet::Parse(*display.apis).Has(api)) {
        MarkRefused(renderer, kind, {Verdict::kFail, "EGL's client APIs lack " + std::string(api)});
      } else if (!display.has_ended && kind > last && (has_extensions || !display.has_context)) {
        MarkCutOff(renderer, kind);
      }
    }
    if (HasCappedCompatContext(renderer)) MarkCutOff(renderer, ContextKind::kGlCore);
    renderer.lists_all_contexts = Known(renderer.lists_all_contexts == Truth::kYes &&
                                        !is_filtered_ && !LacksADesktopContext(renderer) &&
                                        FindContext(renderer, ContextKind::kGles) != nullptr);
  }

  void AddDisplay(EglinfoDisplay display) {
    constexpr std::size_t kMaxHeldDisplays = 1024;
    makes_contexts_ = makes_contexts_ || display.has_context;
    has_started_ = true;
    has_gpu_ = has_gpu_ || IsAccelerated(display.report.renderer) == Truth::kYes;
    displays_.push_back(std::move(display));
    if (displays_.size() == kMaxHeldDisplays) ReportDisplays();
  }

  void ReportDisplays() {
    for (EglinfoDisplay& display : displays_) {
      RendererFacts& renderer = display.report.renderer;
      const bool is_software = IsAccelerated(renderer) == Truth::kNo ||
                               (!display.has_context && NamesSoftwareRenderer(renderer.name));
      // Mesa always lists its software device, and nobody draws with it while a GPU works.
      renderer.is_fallback = has_gpu_ && is_software;
      if (!display.has_context) {
        display.report.counts =
            makes_contexts_ && !is_software ? Counts::kUnlessAGpuWorks : Counts::kOnlyIfAlone;
      }
      reading_.devices.Add(std::move(display.report));
    }
    displays_.clear();
  }

  // Most platforms fail on any one machine, and Mesa lists devices that another vendor drives. But
  // a device that fails where only CPUs work is a broken GPU, which must be seen.
  void ReportFailures(const std::vector<std::string>& failed, int line) {
    if (failed.empty()) return;
    const std::string reason = "eglinfo could not start: " + Join(failed, ", ");
    const bool device_failed = std::any_of(failed.begin(), failed.end(), [](const std::string& it) {
      return it.starts_with("Device #");
    });
    reading_.notes.Add(line, reason);
    if (has_gpu_ || (has_started_ && !device_failed)) return;
    Report report{PartlyRecordedRenderer("EGL"), line,
                  device_failed ? Counts::kUnlessAGpuWorks : Counts::kOnlyIfAlone};
    report.renderer.name = "egl";
    report.renderer.failed_to_start = NoAnswer{Verdict::kFail, reason};
    reading_.devices.Add(std::move(report));
  }

  Lines lines_;  // those that are still to be read
  bool is_filtered_;
  Reading& reading_;
  std::optional<ExtensionList> client_extensions_;
  std::vector<EglinfoDisplay> displays_;  // held until it is known whether a GPU works
  bool has_started_ = false;
  bool makes_contexts_ = false;
  bool has_gpu_ = false;
};

void ReadEglinfo(const Section& section, Reading& reading) {
  EglinfoReader(section, reading).Read();
}

}  // namespace

const Importer kEglinfo = {"eglinfo", MeasureEglinfo, ContinuesEglinfo, ReadEglinfo};

}  // namespace glgate
