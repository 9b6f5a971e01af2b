#include "io/dumps/context_lines.h"

#include <algorithm>
#include <set>
#include <utility>

#include "base/text.h"
#include "io/dumps/extension_lines.h"
#include "io/dumps/merge.h"
#include "io/dumps/recording.h"

namespace glgate {
namespace {

constexpr std::pair<std::string_view, ContextKind> kProfileLabels[] = {
    {"core profile ", ContextKind::kGlCore},
    {"compatibility profile ", ContextKind::kGlCompat},
    {"ES profile ", ContextKind::kGles}};

constexpr std::pair<std::string_view, const Capability*> kQueryLabels[] = {
    {"vendor", &kVendorQuery},         {"renderer", &kRendererQuery},
    {"version", &kVersionQuery},       {"shading language version", &kGlslQuery},
    {"extensions", &kExtensionsQuery}, {"limits", nullptr}};

bool IsForAllContexts(const ContextLine& line) {
  return !line.profile && (line.query == &kVendorQuery || line.query == &kRendererQuery);
}

bool IsPlainString(const std::optional<ContextLine>& line) {
  return line && !line->profile && line->says_string && line->query != nullptr &&
         line->query != &kExtensionsQuery;
}

// The lines between glxinfo's limits: "3.0:", "GL_ARB_imaging:", and the compressed formats.
bool IsAmongLimits(std::string_view line) {
  return IsWarning(line) || StartsWithAny(line, {"OpenGL ", "0x"}) ||
         (!line.empty() && !Contains(line, " ") && (IsDigit(line[0]) || line.starts_with("GL_")));
}

}  // namespace

std::optional<ContextLine> ParseContextLine(std::string_view line) {
  if (!Consume(line, "OpenGL ")) return std::nullopt;
  ContextLine parsed;
  for (const auto& [label, kind] : kProfileLabels) {
    if (!parsed.profile && Consume(line, label)) parsed.profile = kind;
  }
  for (const auto& [label, query] : kQueryLabels) {
    if (!Consume(line, label)) continue;
    parsed.query = query;
    parsed.says_string = Consume(line, " string");
    // "OpenGL version: 3.3" is how people write, and no tool prints it.
    const bool is_prose =
        !parsed.profile && !parsed.says_string && label != "limits" && query != &kExtensionsQuery;
    if (is_prose || !Consume(line, ":")) return std::nullopt;
    parsed.value = Trim(line);
    return parsed;
  }
  return std::nullopt;
}

Lines SkipPlainStrings(Lines lines) {
  std::set<const Capability*> seen;
  while (!lines.empty()) {
    const std::optional<ContextLine> parsed = ParseContextLine(lines[0].text);
    if (!IsPlainString(parsed) || !seen.insert(parsed->query).second) break;
    lines = lines.subspan(1);
    while (!lines.empty() && IsDriverWarning(lines[0].text)) lines = lines.subspan(1);
  }
  return lines;
}

void RecordPlainStrings(Lines lines, ContextFacts& context, PasteNotes& notes) {
  for (const Line& line : lines) {
    const std::optional<ContextLine> parsed = ParseContextLine(line.text);
    if (IsPlainString(parsed)) RecordString(context, *parsed->query, parsed->value, line, notes);
  }
}

bool ContextLines::StartsNextRenderer(std::string_view line) const {
  const std::optional<ContextLine> parsed = ParseContextLine(line);
  if (!parsed || parsed->query == nullptr) return false;
  if (IsForAllContexts(*parsed)) return FindString(shared_, *parsed->query) != nullptr;
  const ContextKind kind = parsed->profile.value_or(ContextKind::kGlCompat);
  // eglinfo keeps the order of the kinds, even where grep has removed its headings.
  const bool is_eglinfo = !parsed->says_string && parsed->query != &kExtensionsQuery;
  return std::any_of(contexts_.begin(), contexts_.end(), [&](const auto& entry) {
    const auto& [known_kind, context] = entry;
    if (is_eglinfo && known_kind > kind) return true;
    if (const std::string* version = FindString(context, kVersionQuery);
        version != nullptr && parsed->query == &kVersionQuery &&
        (known_kind > kind || AreOfDifferentDrivers(*version, parsed->value))) {
      return true;
    }
    if (parsed->query == &kExtensionsQuery) {
      return known_kind == kind && ExtensionsOf(context) != nullptr;
    }
    const std::string* known = FindString(context, *parsed->query);
    return known != nullptr && (known_kind == kind || (parsed->query == &kRendererQuery &&
                                                       !IsSameGpuName(*known, parsed->value)));
  });
}

std::size_t ContextLines::Read(Lines lines) {
  const Line& line = lines[0];
  const std::optional<ContextLine> parsed = ParseContextLine(line.text);
  if (!parsed) return ReadLimit(line);
  if (first_line_ == 0) first_line_ = line.number;
  if (IsForAllContexts(*parsed)) {
    RecordString(shared_, *parsed->query, parsed->value, line, notes_);
    return 1;
  }
  const ContextKind kind = parsed->profile.value_or(ContextKind::kGlCompat);
  current_ = kind;
  contexts_.try_emplace(kind);
  if (parsed->query == &kExtensionsQuery) return ReadExtensions(kind, parsed->value, lines);
  if (parsed->query != nullptr) {
    is_eglinfo_ = !parsed->says_string;
    RecordString(contexts_[kind], *parsed->query, parsed->value, line, notes_);
  }
  return 1;
}

std::size_t ContextLines::ReadLimit(const Line& line) {
  if (!current_) return 0;
  const std::size_t equals = line.text.find(" = ");
  if (line.text.starts_with("GL_") && equals != std::string_view::npos) {
    if (!line.whole) return 1;
    RecordLimit(contexts_[*current_], Trim(line.text.substr(0, equals)),
                line.text.substr(equals + 3), QueryWidth::k32Bits);
  } else if (!IsAmongLimits(line.text)) {
    current_.reset();
    return 0;
  } else if (!line.text.ends_with(':')) {
    return 0;
  }
  notes_.MarkRead(line);
  return 1;
}

std::size_t ContextLines::ReadExtensions(ContextKind kind, std::string_view names, Lines lines) {
  const auto is_end = [&](Lines rest) { return IsEndOfList(kind, rest); };
  auto [list, count] = names.empty() ? ReadExtensionBlock(lines.subspan(1), is_end, notes_)
                                     : ReadExtensionLine(names, lines, notes_);
  if (list && names.empty() && MayHoldAnotherList(kind, lines.subspan(1 + count))) {
    notes_.Add(lines[0].number,
               "passed over this list of extensions: the next context's heading "
               "is missing, so some names may be that context's");
  } else if (list) {
    RecordExtensions(contexts_[kind], std::move(list));
  }
  return names.empty() ? 1 + count : count;
}

// `grep -E 'core profile|s3tc'` puts the matches from every list under the first list's heading.
bool ContextLines::MayHoldAnotherList(ContextKind kind, Lines rest) const {
  const bool is_filtered = list_ends_ == ListEnds::kNeverSeen;
  std::optional<ContextLine> next;
  for (rest = SkipFiller(rest); !rest.empty() && !next; rest = rest.subspan(1)) {
    next = ParseContextLine(rest[0].text);
    if (!is_filtered) break;
  }
  // glxinfo's last list is that of ES, while eglinfo goes on with the next display's.
  if (!next) return is_filtered && (kind != ContextKind::kGles || is_eglinfo_);
  const ContextKind next_kind = next->profile.value_or(ContextKind::kGlCompat);
  if (next->query == nullptr) return next_kind != kind;
  if (kind == ContextKind::kGlCore) return next_kind != ContextKind::kGlCompat;
  if (!is_filtered) return false;
  return kind == ContextKind::kGlCompat ? next_kind != ContextKind::kGles
                                        : is_eglinfo_ && next_kind != ContextKind::kGlCore;
}

// After a context's extensions come its limits, the next context's first line, or the configs.
bool ContextLines::IsEndOfList(ContextKind kind, Lines rest) const {
  const Lines next = SkipFiller(rest);
  if (list_ends_ == ListEnds::kNeverSeen || next.empty()) return false;
  const std::string_view heading = next[0].text;
  const std::optional<ContextLine> parsed = ParseContextLine(heading);
  const ContextKind next_kind = parsed ? parsed->profile.value_or(ContextKind::kGlCompat) : kind;
  if (parsed && parsed->query == nullptr) return next_kind == kind;
  const bool has_blank_line =
      std::any_of(rest.data(), next.data(), [](const Line& line) { return line.text.empty(); });
  if (list_ends_ == ListEnds::kAtBlankLine && !has_blank_line) return false;
  if (!parsed) {
    return heading.ends_with(" GLX Visuals") || heading.ends_with(" platform:") ||
           StartsWithAny(heading, {"Configurations", "Device #", "Memory info"});
  }
  return next_kind > kind && !IsForAllContexts(*parsed) &&
         (parsed->query == &kVersionQuery || parsed->query == &kVendorQuery);
}

std::vector<ContextFacts> ContextLines::Contexts() const {
  const bool has_desktop_version = std::any_of(
      contexts_.begin(), contexts_.end(),
      [](const auto& it) { return it.first != ContextKind::kGles && VersionOf(it.second); });
  std::vector<ContextFacts> contexts;
  for (auto [kind, context] : contexts_) {
    context.kind = kind;
    CopyStrings(shared_, context);
    DropInvalidLimits(context);
    const std::optional<Version> version = VersionOf(context);
    if (kind == ContextKind::kGles && version && *version < Version{2, 0}) {
      notes_.Add(first_line_, "passed over a context of OpenGL ES 1");
    } else if (version || (FindString(context, kRendererQuery) != nullptr &&
                           (kind == ContextKind::kGles || !has_desktop_version))) {
      contexts.push_back(std::move(context));
    } else if (has_desktop_version && kind != ContextKind::kGles) {
      // `context: gl` could not tell which of the two desktop contexts is the higher.
      contexts.push_back(CutOffContext(kind));
      notes_.Add(first_line_, "passed over a desktop context whose version line is missing");
    } else {
      notes_.Add(first_line_, "passed over a context with no version or renderer string");
    }
  }
  // `glxinfo | grep renderer` still tells a GPU from a CPU.
  if (contexts.empty() && FindString(shared_, kRendererQuery) != nullptr) return {shared_};
  return contexts;
}

bool LacksADesktopContext(const RendererFacts& renderer) {
  const ContextFacts* compat = FindContext(renderer, ContextKind::kGlCompat);
  if (compat == nullptr) return true;
  return FindContext(renderer, ContextKind::kGlCore) == nullptr &&
         VersionOf(*compat).value_or(Version{3, 0}) >= Version{3, 0};
}

bool HasCappedCompatContext(const RendererFacts& renderer) {
  const ContextFacts* compat = FindContext(renderer, ContextKind::kGlCompat);
  if (compat == nullptr || ExtensionsOf(*compat) == nullptr) return false;
  const std::optional<Version> version = VersionOf(*compat);
  return version >= Version{3, 0} && version < Version{3, 2} &&
         Contains(*FindString(*compat, kVersionQuery), "Mesa");
}

}  // namespace glgate
