// glxinfo of mesa-demos: plain, -B, -l, -s and -v.
#include <algorithm>
#include <map>
#include <utility>

#include "base/text.h"
#include "io/dumps/config_tables.h"
#include "io/dumps/context_lines.h"
#include "io/dumps/extension_lines.h"
#include "io/dumps/importer.h"
#include "io/dumps/recording.h"
#include "io/dumps/single_context.h"

namespace glgate {
namespace {

// From GLX_MESA_query_renderer, where 0.0 means that there is no such context.
constexpr std::pair<std::string_view, ContextKind> kHighestVersionLabels[] = {
    {"Max core profile version:", ContextKind::kGlCore},
    {"Max GLES[23] profile version:", ContextKind::kGles}};

bool IsScreenHeading(std::string_view line) {
  return line.starts_with("display:") && Contains(line, "screen:");
}

bool ContinuesGlxinfo(std::string_view line) {
  const std::optional<ContextLine> parsed = ParseContextLine(line);
  if (!parsed) {
    return StartsWithAny(line, {"GLX extensions:", "Extended renderer info (GLX", "server glx ",
                                "client glx ", "Max core profile version:"});
  }
  return parsed->says_string || !parsed->profile;
}

std::size_t MeasureGlxinfo(Lines lines) {
  const std::string_view line = lines[0].text;
  return line.starts_with("name of display:") || IsScreenHeading(line) || ContinuesGlxinfo(line)
             ? 1
             : 0;
}

bool EndsGlxExtensions(Lines rest) {
  rest = SkipFiller(rest);
  return !rest.empty() &&
         StartsWithAny(rest[0].text, {"Extended renderer info", "Memory info", "OpenGL vendor"});
}

// `grep OpenGL` keeps neither the first lines nor the last, so where either is there, the blank
// lines between the lists are missing for some other reason.
ListEnds ListEndsIn(const Section& section) {
  if (section.is_filtered) return ListEnds::kNeverSeen;
  const bool has_other_lines =
      std::any_of(section.lines.begin(), section.lines.end(), [](const Line& line) {
        return IsScreenHeading(line.text) || line.text.ends_with(" GLX Visuals");
      });
  return has_other_lines ? ListEnds::kAtNextHeading : ListEnds::kAtBlankLine;
}

class GlxScreenReader {
 public:
  GlxScreenReader(ListEnds list_ends, Reading& reading)
      : list_ends_(list_ends), reading_(reading), contexts_(list_ends, reading.notes) {}

  // Reads from the start of `lines`, and removes what was about this screen.
  void Read(Lines& lines) {
    const int first_line = lines[0].number;
    while (!lines.empty() && !contexts_.StartsNextRenderer(lines[0].text)) {
      const std::optional<ContextLine> parsed = ParseContextLine(lines[0].text);
      if (parsed && parsed->profile) is_surely_glxinfo_ = true;
      const std::size_t count = contexts_.Read(lines);
      lines = lines.subspan(count > 0 ? count : ReadOther(lines));
    }
    renderer_.contexts = contexts_.Contexts();
    if (renderer_.contexts.empty()) {
      if (ExtensionsOfPlatform() != nullptr) {
        reading_.notes.Add(first_line, "passed over this output, which ends before any context");
      }
      return;
    }
    if (!is_surely_glxinfo_) {
      if (IsOfAnotherKind(renderer_.contexts[0])) {
        return AddSingleContext(
            {Creator::kToolAskingForVersion, first_line, std::move(renderer_.contexts[0])},
            reading_);
      }
      // Many programs print the same three strings, on any window system.
      renderer_.platform.clear();
      renderer_.window_system.clear();
    }
    AddMissingContexts();
    reading_.devices.Add({std::move(renderer_), first_line});
  }

 private:
  const ExtensionList* ExtensionsOfPlatform() const { return PlatformExtensionsOf(renderer_); }

  // Without its first lines, wflinfo's output looks like glxinfo's compatibility context.
  static bool IsOfAnotherKind(const ContextFacts& context) {
    const std::string* version = FindString(context, kVersionQuery);
    return version != nullptr &&
           (version->starts_with("OpenGL ES") || ProfileNamedIn(*version) == ContextKind::kGlCore);
  }

  std::size_t ReadOther(Lines lines) {
    const std::string_view text = lines[0].text;
    if (IsScreenHeading(text) || StartsWithAny(text, {"GLX extensions:", "Extended renderer"})) {
      has_head_ = is_surely_glxinfo_ = true;
    }
    if (text == "GLX extensions:") return 1 + ReadGlxExtensions(lines.subspan(1));
    // Only those that both the server and the client have can be used, and they are listed next.
    if (text == "server glx extensions:" || text == "client glx extensions:") {
      const std::size_t count = MeasureExtensionBlock(lines.subspan(1));
      reading_.notes.MarkRead(lines.subspan(1, count));
      return 1 + count;
    }
    if (const auto version = After("GLX version:", text); version && ParseVersionNumber(*version))
      Record(renderer_.values, kGlxVersionQuery, std::string(*version));
    if (text == "Accelerated: yes" || text == "Accelerated: no") {
      renderer_.accelerated = text.ends_with("yes");
    }
    for (const auto& [label, kind] : kHighestVersionLabels) {
      const std::optional<Version> version = ParseVersionNumber(After(label, text).value_or(""));
      if (version) highest_[kind] = {*version, text};
    }
    if (IsElision(text) && !has_tail_) has_gap_ = true;
    if (text.ends_with(" GLX Visuals")) has_tail_ = is_surely_glxinfo_ = true;
    if (text.ends_with(" GLXFBConfigs:") && !has_configs_) ReadConfigs(lines);
    return 1;
  }

  std::size_t ReadGlxExtensions(Lines lines) {
    const auto is_end = [this](Lines rest) {
      return list_ends_ != ListEnds::kNeverSeen && EndsGlxExtensions(rest);
    };
    auto [list, count] = ReadExtensionBlock(lines, is_end, reading_.notes);
    RecordList(renderer_.values, kPlatformExtensionsQuery, std::move(list));
    return count;
  }

  void ReadConfigs(Lines lines) {
    const std::string_view text = lines[0].text;
    has_tail_ = has_configs_ = true;
    if (const std::optional<int> count = ParseField(text.substr(0, text.find(' ')))) {
      renderer_.pixel_formats = ReadGlxConfigs(lines.subspan(1), *count);
    }
    if (!renderer_.pixel_formats) reading_.notes.Add(lines[0].number, std::string(kPartialTable));
  }

  // Whether a core context that is not in the paste is likely to be the higher desktop context.
  bool MayLackHigherCore() const {
    const ContextFacts* compat = FindContext(renderer_, ContextKind::kGlCompat);
    if (compat == nullptr) return false;
    const std::optional<Version> version = VersionOf(*compat);
    if (!version) return has_head_ || ExtensionsOf(*compat) != nullptr;
    if (const auto core = highest_.find(ContextKind::kGlCore); core != highest_.end()) {
      return core->second.first > *version && ExtensionsOf(*compat) != nullptr;
    }
    return HasCappedCompatContext(renderer_) && !IsWhole();
  }

  bool IsWhole() const {
    const auto is_whole = [](const ExtensionList* list) {
      return list != nullptr && list->complete;
    };
    return has_head_ && has_tail_ && !has_gap_ && is_whole(ExtensionsOfPlatform()) &&
           std::all_of(
               renderer_.contexts.begin(), renderer_.contexts.end(),
               [&](const ContextFacts& it) { return it.refused || is_whole(ExtensionsOf(it)); });
  }

  bool LacksAnOfferedContext() const {
    const bool offers_es =
        contexts_.HasSeen(ContextKind::kGles) ||
        HasExtension(ExtensionsOfPlatform(), "GLX_EXT_create_context_es2_profile") == Truth::kYes;
    return LacksADesktopContext(renderer_) ||
           (offers_es && FindContext(renderer_, ContextKind::kGles) == nullptr) ||
           std::any_of(highest_.begin(), highest_.end(), [this](const auto& entry) {
             return FindContext(renderer_, entry.first) == nullptr;
           });
  }

  void AddMissingContexts() {
    const bool has_extensions = ExtensionsOf(renderer_.contexts[0]) != nullptr;
    for (const auto& [kind, highest] : highest_) {
      if (highest.first != Version{}) continue;
      MarkRefused(renderer_, kind, {Verdict::kFail, "glxinfo says " + std::string(highest.second)});
    }
    renderer_.lists_all_contexts = Known(IsWhole() && !LacksAnOfferedContext());
    if (MayLackHigherCore()) MarkCutOff(renderer_, ContextKind::kGlCore);
    // A few lines that someone picked out were not cut short, and are taken as they are.
    if (!has_head_ && !has_extensions) return;
    MarkCutOff(renderer_, ContextKind::kGlCompat);
    if (!has_tail_) MarkCutOff(renderer_, ContextKind::kGles);
  }

  ListEnds list_ends_;
  Reading& reading_;
  ContextLines contexts_;
  RendererFacts renderer_ = PartlyRecordedRenderer("GLX");
  std::map<ContextKind, std::pair<Version, std::string_view>> highest_;  // with Mesa's line
  bool is_surely_glxinfo_ = false;
  bool has_head_ = false;
  bool has_gap_ = false;
  bool has_tail_ = false;
  bool has_configs_ = false;
};

void ReadGlxinfo(const Section& section, Reading& reading) {
  const ListEnds list_ends = ListEndsIn(section);
  for (Lines lines = section.lines; !lines.empty();)
    GlxScreenReader(list_ends, reading).Read(lines);
}

}  // namespace

const Importer kGlxinfo = {"glxinfo", MeasureGlxinfo, ContinuesGlxinfo, ReadGlxinfo};

}  // namespace glgate
