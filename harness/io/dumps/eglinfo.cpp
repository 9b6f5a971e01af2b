// eglinfo of mesa-demos. Before version 9 it makes no context, so it knows nothing of GL.
#include <algorithm>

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

// "GBM platform:", "Device #0:". A device's own "Platform Device:" only continues it.
bool IsDisplayHeading(std::string_view line) {
  if (line.starts_with("Device #") || line.starts_with("Default display")) {
    return line.ends_with(':');
  }
  return line.ends_with(" platform:") && StartsWithAny(line, {"Android", "ANGLE", "Device", "GBM",
                                                              "Surfaceless", "Wayland", "X11"});
}

LineOwnership RecognizeEglinfo(std::string_view line) {
  if (line == kClientExtensionsLabel) return LineOwnership::kOpens;
  const std::optional<ContextLine> parsed = ParseContextLine(line);
  const bool is_string = parsed && parsed->query != nullptr && parsed->query != &kExtensionsQuery;
  const bool owns = (is_string && !parsed->says_string) || IsDisplayHeading(line) ||
                    line.starts_with(kEglVersionLabel);
  return owns ? LineOwnership::kOwns : LineOwnership::kNone;
}

struct EglinfoDisplay {
  std::string_view heading;
  RendererFacts renderer{.name = "egl", .platform = "egl", .window_system = "EGL"};
  std::optional<std::string_view> apis;
  bool has_started = false;
  bool has_failed = false;
  bool has_ended = false;
};

// Returns how many lines it has read.
std::size_t ReadEglLine(Lines lines, EglinfoDisplay& display) {
  const auto [text, number, whole] = lines[0];
  RendererFacts& renderer = display.renderer;
  if (text == "EGL extensions string:" || text == "EGL device extensions string:") {
    auto [list, count] = ReadExtensionLines(lines.subspan(1));
    if (!Contains(text, "device")) {
      RecordList(renderer.values, kPlatformExtensionsQuery, std::move(list));
    } else if (list && list->names.Has("EGL_MESA_device_software")) {
      renderer.accelerated = false;
    }
    return 1 + count;
  }
  if (text.starts_with(kEglVersionLabel)) display.has_started = true;
  if (text.starts_with("eglinfo: ")) display.has_failed = true;
  if (!whole) return 1;
  if (const auto apis = After("EGL client APIs:", text)) display.apis = apis;
  if (const auto name = After("EGL vendor string:", text)) renderer.name = *name;
  if (const auto name = After("EGL driver name:", text)) renderer.name = *name;
  return 1;
}

void AddMissingEglContexts(EglinfoDisplay& display) {
  RendererFacts& renderer = display.renderer;
  // The contexts come in this order, so only those after the last can have been cut off.
  const ContextKind last =
      renderer.contexts.empty() ? ContextKind::kGl : renderer.contexts.back().kind;
  for (const ContextKind kind : kContextKinds) {
    const std::string_view api = kind == ContextKind::kGles ? "OpenGL_ES" : "OpenGL";
    if (display.apis && !ExtensionSet::Parse(*display.apis).Has(api)) {
      MarkRefused(renderer, kind, {Verdict::kFail, "EGL's client APIs lack " + std::string(api)});
    } else if (display.has_started && !display.has_ended && kind > last) {
      MarkCutOff(renderer, kind);
    }
  }
}

// Reads from the start of `lines`, and removes what was about this display.
EglinfoDisplay ReadDisplay(Lines& lines) {
  EglinfoDisplay display;
  ContextLines contexts;
  if (IsDisplayHeading(lines[0].text)) {
    display.heading = lines[0].text.substr(0, lines[0].text.size() - 1);
    lines = lines.subspan(1);
  }
  const auto starts_next = [&](const Line& line) {
    return IsDisplayHeading(line.text) || contexts.IsRepeat(line.text) ||
           (display.has_started && line.text.starts_with(kEglVersionLabel));
  };
  while (!lines.empty() && !starts_next(lines[0])) {
    if (lines[0].text.starts_with("Configurations")) {
      const auto end = std::find_if(lines.begin() + 1, lines.end(), starts_next);
      display.renderer.pixel_formats = ReadEglConfigs({lines.begin() + 1, end}, end != lines.end());
      display.has_ended = true;
      lines = {end, lines.end()};
    } else {
      const std::size_t count = contexts.Read(lines);
      lines = lines.subspan(count > 0 ? count : ReadEglLine(lines, display));
    }
  }
  display.has_ended = display.has_ended || !lines.empty();
  display.renderer.contexts = contexts.Contexts();
  display.has_started = display.has_started || !display.renderer.contexts.empty();
  return display;
}

void AddClientExtensions(const std::optional<ExtensionList>& client, RendererFacts& renderer) {
  const ExtensionList* of_display = PlatformExtensionsOf(renderer);
  if (of_display == nullptr) return;
  ExtensionList list = *of_display;
  list.complete = list.complete && client && client->complete;
  if (client) {
    for (const std::string_view name : client->names.Names()) list.names.Insert(name);
  }
  Record(renderer.values, kPlatformExtensionsQuery, std::move(list));
}

// Most platforms fail on any one machine, and Mesa lists devices that another vendor drives. But a
// device that fails where only CPUs work is a broken GPU, which must not go unseen.
void AddFailures(const std::vector<std::string>& failed, std::vector<RendererFacts>& renderers) {
  const bool device_failed = std::any_of(failed.begin(), failed.end(), [](const std::string& it) {
    return it.starts_with("Device #");
  });
  const bool only_cpus = std::all_of(renderers.begin(), renderers.end(), [](const auto& it) {
    return IsAccelerated(it) == Truth::kNo;
  });
  if (failed.empty() || !(renderers.empty() || (device_failed && only_cpus))) return;
  renderers.push_back({.name = "egl",
                       .platform = "egl",
                       .window_system = "EGL",
                       .failed_to_start = NoAnswer{
                           Verdict::kFail, "eglinfo could not start: " + Join(failed, ", ")}});
}

std::vector<RendererFacts> ReadEglinfo(Lines lines, const std::string& /*file*/) {
  ListedExtensions client;
  if (lines[0].text == kClientExtensionsLabel) {
    client = ReadExtensionLines(lines.subspan(1));
    lines = lines.subspan(1 + client.line_count);
  }
  std::vector<RendererFacts> renderers;
  std::vector<std::string> failed;
  while (!lines.empty()) {
    EglinfoDisplay display = ReadDisplay(lines);
    if (display.has_started) {
      AddMissingEglContexts(display);
      AddClientExtensions(client.list, display.renderer);
      renderers.push_back(std::move(display.renderer));
    } else if (display.has_failed) {
      failed.emplace_back(display.heading);
    }
  }
  AddFailures(failed, renderers);
  return renderers;
}

}  // namespace

const Importer kEglinfo = {"eglinfo", RecognizeEglinfo, ReadEglinfo};

}  // namespace glgate
