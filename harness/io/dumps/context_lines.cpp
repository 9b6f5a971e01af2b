#include "io/dumps/context_lines.h"

#include <algorithm>

#include "base/text.h"
#include "io/dumps/extension_lines.h"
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
    // "OpenGL version: 3.3" is how people write, and no tool.
    const bool is_prose =
        !parsed.profile && !parsed.says_string && label != "limits" && query != &kExtensionsQuery;
    if (is_prose || !Consume(line, ":")) return std::nullopt;
    parsed.value = Trim(line);
    return parsed;
  }
  return std::nullopt;
}

bool ContextLines::IsRepeat(std::string_view line) const {
  const std::optional<ContextLine> parsed = ParseContextLine(line);
  if (!parsed || parsed->query == nullptr) return false;
  if (IsForAllContexts(*parsed)) return FindString(shared_, *parsed->query) != nullptr;
  const auto context = contexts_.find(parsed->profile.value_or(ContextKind::kGlCompat));
  return context != contexts_.end() && FindString(context->second, *parsed->query) != nullptr;
}

std::size_t ContextLines::Read(Lines lines) {
  const Line& line = lines[0];
  const std::optional<ContextLine> parsed = ParseContextLine(line.text);
  if (!parsed) {
    const std::size_t equals = line.text.find(" = ");
    if (!current_ || !line.text.starts_with("GL_") || equals == std::string_view::npos) return 0;
    if (line.whole) {
      RecordLimit(contexts_[*current_], line.text.substr(0, equals), line.text.substr(equals + 3),
                  QueryWidth::k32Bits);
    }
    return 1;
  }
  if (IsForAllContexts(*parsed)) {
    RecordString(shared_, *parsed->query, parsed->value, line.whole);
    return 1;
  }
  current_ = parsed->profile.value_or(ContextKind::kGlCompat);
  if (parsed->query == &kExtensionsQuery) {
    if (parsed->value.empty()) return 1 + ReadExtensions(lines.subspan(1));
    RecordList(contexts_[*current_].values, kExtensionsQuery,
               ReadExtensionLine(parsed->value, lines));
  } else if (parsed->query != nullptr) {
    RecordString(contexts_[*current_], *parsed->query, parsed->value, line.whole);
  }
  return 1;
}

std::size_t ContextLines::ReadExtensions(Lines lines) {
  auto [list, count] = ReadExtensionLines(lines);
  if (list && list->complete && lists_end_in_blank_line) {
    list->complete = lines[count].text.ends_with(" limits:") ||
                     std::any_of(lines.begin(), lines.begin() + static_cast<std::ptrdiff_t>(count),
                                 [](const Line& line) { return line.text.empty(); });
  }
  RecordList(contexts_[*current_].values, kExtensionsQuery, std::move(list));
  return count;
}

std::vector<ContextFacts> ContextLines::Contexts() const {
  std::vector<ContextFacts> contexts;
  for (auto [kind, context] : contexts_) {
    context.kind = kind;
    context.values.insert(shared_.values.begin(), shared_.values.end());
    DropInvalidLimits(context);
    // Without its version, it may be ES 1, or the higher of the two desktop contexts.
    const std::optional<Version> version = VersionOf(context);
    const bool is_usable =
        kind == ContextKind::kGles ? version >= Version{2, 0} : version || contexts.empty();
    if (is_usable && !StringsOf(context).empty()) contexts.push_back(std::move(context));
  }
  // `glxinfo | grep renderer` still tells a GPU from a CPU.
  if (contexts.empty() && FindString(shared_, kRendererQuery) != nullptr) return {shared_};
  return contexts;
}

}  // namespace glgate
