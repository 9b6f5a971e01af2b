#include "io/dumps/recording.h"

#include <limits>
#include <string>
#include <utility>
#include <vector>

#include "base/text.h"

namespace glgate {
namespace {

bool IsUsableString(const Capability& query, std::string_view text, bool whole) {
  if (&query == &kGlslQuery) return ParseGlslVersion(text).has_value();
  if (&query != &kVersionQuery) {
    return whole && !text.empty() && text != "(null)" && text != "NULL" && text != "n/a" &&
           text != kWflinfoError;
  }
  // The profile is named right after the number.
  const bool lacks_profile = !Contains(text, " ") || (Contains(text, "(") && !Contains(text, ")"));
  return ParseGlVersion(text) && (whole || !lacks_profile);
}

// Splits at the commas that are outside brackets.
std::vector<std::string_view> OuterParts(std::string_view text) {
  std::vector<std::string_view> parts;
  std::size_t start = 0;
  int depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '(') ++depth;
    if (text[i] == ')') --depth;
    // The comma of "VMware, Inc." is part of the vendor.
    if (text[i] != ',' || depth > 0 || text.substr(i).starts_with(", Inc")) continue;
    parts.push_back(Trim(text.substr(start, i - start)));
    start = i + 1;
  }
  parts.push_back(Trim(text.substr(start)));
  return parts;
}

}  // namespace

bool RecordString(ContextFacts& context, const Capability& query, std::string_view text,
                  bool whole) {
  if (!IsUsableString(query, text, whole)) return false;
  context.values.emplace(&query, Fact{std::string(text)});
  return true;
}

void RecordString(ContextFacts& context, const Capability& query, std::string_view text,
                  const Line& line, PasteNotes& notes) {
  if (RecordString(context, query, text, line.whole)) notes.MarkRead(line);
}

bool RecordStringTriple(ContextFacts& context, std::string_view text, bool whole) {
  const std::vector<std::string_view> parts = OuterParts(text);
  for (std::size_t i = 2; i < parts.size(); ++i) {
    if (!parts[i].starts_with("OpenGL ")) continue;
    std::string_view version(parts[i].data(), text.data() + text.size());
    if (!version.starts_with("OpenGL ES")) Consume(version, "OpenGL ");
    RecordString(context, kVendorQuery, parts[0], true);
    RecordString(context, kRendererQuery,
                 {parts[1].data(), parts[i - 1].data() + parts[i - 1].size()}, true);
    RecordString(context, kVersionQuery, version, whole);
    return true;
  }
  return false;
}

void CopyStrings(const ContextFacts& from, ContextFacts& to) { to.values.merge(StringsOf(from)); }

void RecordList(Values& values, const Capability& capability, std::optional<ExtensionList> list) {
  Record(values, capability, list ? Value(std::move(*list)) : Value());
}

std::optional<ExtensionList> RecordedList(const Values& values, const Capability& capability) {
  const ExtensionList* list = FindList(values, capability);
  return list != nullptr ? std::optional(*list) : std::nullopt;
}

void RecordExtensions(ContextFacts& context, std::optional<ExtensionList> list) {
  RecordList(context.values, kExtensionsQuery, std::move(list));
}

std::optional<ExtensionList> RecordedExtensions(const ContextFacts& context) {
  return RecordedList(context.values, kExtensionsQuery);
}

void RecordLimit(ContextFacts& context, std::string_view name, std::string_view numbers,
                 QueryWidth width) {
  const Limit* limit = FindLimit(name);
  if (limit == nullptr) return;
  const bool is_wide = limit->getter == Getter::kInt64 || limit->getter == Getter::kUint64;
  Numbers value;
  for (const std::string_view text : Split(numbers, ",")) {
    std::optional<Number> number = ParseNumber(Trim(text));
    if (!number || (!number->IsWhole() && limit->getter != Getter::kFloat)) return;
    // Drivers clamp such a value, or wrap it.
    if (is_wide && width == QueryWidth::k32Bits &&
        (*number < 0 || *number == std::numeric_limits<std::int32_t>::max())) {
      return;
    }
    if (limit->getter == Getter::kUint64 && *number < 0) {
      number = static_cast<std::uint64_t>(number->AsInt64());
    }
    value.push_back(*number);
  }
  if (value.size() == limit->size) context.values.emplace(limit, Fact{std::move(value)});
}

void DropInvalidLimits(ContextFacts& context) {
  std::erase_if(context.values, [&context](const auto& entry) {
    return entry.first->kind == Kind::kLimit && HasCapability(context, *entry.first) == Truth::kNo;
  });
}

ContextFacts CutOffContext(ContextKind kind) {
  return {
      .kind = kind,
      .refused = NoAnswer{Verdict::kUnknown, "the dump is cut where its " +
                                                 std::string(NameOf(kind)) + " context would be"}};
}

void MarkCutOff(RendererFacts& renderer, ContextKind kind) {
  if (FindContext(renderer, kind) == nullptr) renderer.contexts.push_back(CutOffContext(kind));
}

void MarkRefused(RendererFacts& renderer, ContextKind kind, NoAnswer no_answer) {
  if (FindContext(renderer, kind) != nullptr) return;
  renderer.contexts.push_back({.kind = kind, .refused = std::move(no_answer)});
}

RendererFacts PartlyRecordedRenderer(std::string_view window_system) {
  RendererFacts renderer;
  renderer.platform = Lower(window_system);
  renderer.window_system = window_system;
  renderer.lists_all_contexts = Truth::kNo;
  return renderer;
}

}  // namespace glgate
