// glxinfo of mesa-demos: plain, -B, -l, -s and -v.
#include "base/text.h"
#include "io/dumps/config_tables.h"
#include "io/dumps/context_lines.h"
#include "io/dumps/extension_lines.h"
#include "io/dumps/importer.h"
#include "io/dumps/profile.h"
#include "io/dumps/recording.h"

namespace glgate {
namespace {

// From GLX_MESA_query_renderer, where 0.0 means that there is no such context.
constexpr std::pair<std::string_view, ContextKind> kHighestVersionLabels[] = {
    {"Max core profile version:", ContextKind::kGlCore},
    {"Max GLES[23] profile version:", ContextKind::kGles}};

LineOwnership RecognizeGlxinfo(std::string_view line) {
  if (line.starts_with("name of display:") ||
      (line.starts_with("display:") && Contains(line, "screen:"))) {
    return LineOwnership::kOpens;
  }
  const std::optional<ContextLine> parsed = ParseContextLine(line);
  const bool owns = (parsed && (parsed->says_string || !parsed->profile)) ||
                    StartsWithAny(line, {"GLX extensions:", "Extended renderer info (GLX"});
  return owns ? LineOwnership::kOwns : LineOwnership::kNone;
}

// Without its first two lines, wflinfo looks like glxinfo's compatibility context, whichever it is.
bool IsFromWflinfo(const std::vector<ContextFacts>& contexts) {
  if (contexts.size() != 1 || contexts[0].kind != ContextKind::kGlCompat) return false;
  const std::string* version = FindString(contexts[0], kVersionQuery);
  return version != nullptr &&
         (version->starts_with("OpenGL ES") || ProfileNamedIn(*version) == ContextKind::kGlCore);
}

class GlxScreenReader {
 public:
  // Reads from the start of `lines`, and removes what was about this screen.
  RendererFacts Read(Lines& lines) {
    contexts_.lists_end_in_blank_line = true;
    while (!lines.empty() && !contexts_.IsRepeat(lines[0].text)) {
      const std::size_t count = contexts_.Read(lines);
      lines = lines.subspan(count > 0 ? count : ReadOther(lines));
    }
    renderer_.contexts = contexts_.Contexts();
    if (!has_head_ && IsFromWflinfo(renderer_.contexts)) {
      const std::optional<ContextFacts> context = WithProfile(renderer_.contexts[0]);
      return context ? RendererFacts{.contexts = {*context}} : RendererFacts{};
    }
    if (!renderer_.contexts.empty()) AddMissingContexts();
    return std::move(renderer_);
  }

 private:
  std::size_t ReadOther(Lines lines) {
    const std::string_view text = lines[0].text;
    if (StartsWithAny(text, {"display:", "GLX extensions:", "Extended renderer"})) has_head_ = true;
    if (text == "GLX extensions:") {
      auto [list, count] = ReadExtensionLines(lines.subspan(1));
      RecordList(renderer_.values, kPlatformExtensionsQuery, std::move(list));
      return 1 + count;
    }
    if (text == "Accelerated: yes" || text == "Accelerated: no") {
      renderer_.accelerated = text.ends_with("yes");
    }
    for (const auto& [label, kind] : kHighestVersionLabels) {
      if (After(label, text) == "0.0") not_offered_[kind] = text;
    }
    if (text.ends_with(" GLX Visuals")) has_tail_ = true;
    if (text.ends_with(" GLXFBConfigs:") && !has_configs_) {
      has_tail_ = has_configs_ = true;
      if (const std::optional<int> count = ParseField(text.substr(0, text.find(' ')))) {
        renderer_.pixel_formats = ReadGlxConfigs(lines.subspan(1), *count);
      }
    }
    return 1;
  }

  void AddMissingContexts() {
    for (const auto& [kind, line] : not_offered_) {
      MarkRefused(renderer_, kind, {Verdict::kFail, "glxinfo says " + std::string(line)});
    }
    // A few lines that someone picked out were not cut short: they are taken as they are.
    const bool has_extensions = ExtensionsOf(renderer_.contexts[0]) != nullptr;
    if (!has_head_ && !has_extensions) return;
    if (!VersionOf(renderer_.contexts[0])) MarkCutOff(renderer_, ContextKind::kGlCore);
    MarkCutOff(renderer_, ContextKind::kGlCompat);
    if (!has_tail_) MarkCutOff(renderer_, ContextKind::kGles);
  }

  RendererFacts renderer_{.platform = "glx", .window_system = "GLX"};
  ContextLines contexts_;
  std::map<ContextKind, std::string_view> not_offered_;
  bool has_head_ = false;
  bool has_tail_ = false;
  bool has_configs_ = false;
};

std::vector<RendererFacts> ReadGlxinfo(Lines lines, const std::string& /*file*/) {
  std::vector<RendererFacts> renderers;
  while (!lines.empty()) {
    RendererFacts renderer = GlxScreenReader().Read(lines);
    if (!renderer.contexts.empty()) renderers.push_back(std::move(renderer));
  }
  return renderers;
}

}  // namespace

const Importer kGlxinfo = {"glxinfo", RecognizeGlxinfo, ReadGlxinfo};

}  // namespace glgate
