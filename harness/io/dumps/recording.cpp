#include "io/dumps/recording.h"

#include <limits>

#include "base/text.h"

namespace glgate {
namespace {

bool IsUsableString(const Capability& query, std::string_view text, bool whole) {
  if (&query == &kGlslQuery) return ParseGlslVersion(text).has_value();
  if (&query != &kVersionQuery) {
    return whole && !text.empty() && text != "(null)" && text != kWflinfoError;
  }
  // The profile is named right after the number.
  const bool lacks_profile = !Contains(text, " ") || (Contains(text, "(") && !Contains(text, ")"));
  return ParseGlVersion(text) && (whole || !lacks_profile);
}

}  // namespace

void RecordString(ContextFacts& context, const Capability& query, std::string_view text,
                  bool whole) {
  if (IsUsableString(query, text, whole)) context.values.emplace(&query, Fact{std::string(text)});
}

void RecordList(Values& values, const Capability& capability, std::optional<ExtensionList> list) {
  Record(values, capability, list ? Value(std::move(*list)) : Value());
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

void MarkCutOff(RendererFacts& renderer, ContextKind kind) {
  MarkRefused(
      renderer, kind,
      {Verdict::kUnknown, "the dump ends before any " + std::string(NameOf(kind)) + " context"});
}

void MarkRefused(RendererFacts& renderer, ContextKind kind, NoAnswer no_answer) {
  if (FindContext(renderer, kind) != nullptr) return;
  renderer.contexts.push_back({.kind = kind, .refused = std::move(no_answer)});
}

}  // namespace glgate
