#include "model/values.h"

namespace glgate {

void Record(Values& values, const Capability& capability, Value value) {
  if (std::holds_alternative<std::monostate>(value)) {
    values.erase(&capability);
  } else {
    values[&capability] = {std::move(value)};
  }
}

void RecordNoAnswer(Values& values, const Capability& capability, NoAnswer no_answer) {
  values[&capability] = {.no_answer = std::move(no_answer)};
}

const ExtensionList* FindList(const Values& values, const Capability& capability) {
  const auto* list = FindValue<SharedList>(values, capability);
  return list != nullptr ? &list->get() : nullptr;
}

const NoAnswer* FindNoAnswer(const Values& values, const Capability& capability) {
  const auto found = values.find(&capability);
  if (found == values.end()) return nullptr;
  const std::optional<NoAnswer>& no_answer = found->second.no_answer;
  return no_answer ? &*no_answer : nullptr;
}

std::optional<Version> FindVersion(const Values& values, const Capability& capability) {
  const auto* text = FindValue<std::string>(values, capability);
  if (text == nullptr) return std::nullopt;
  const std::optional<ApiVersion> parsed =
      capability.shape == Shape::kGlslVersion ? ParseGlslVersion(*text) : ParseGlVersion(*text);
  if (!parsed) return std::nullopt;
  return parsed->version;
}

std::string VersionText(const Capability& capability, Version version) {
  return capability.shape == Shape::kGlslVersion ? GlslText(version) : VersionText(version);
}

Truth HasExtension(const ExtensionList* list, std::string_view name) {
  if (list == nullptr) return Truth::kUnknown;
  if (list->names.Has(name)) return Truth::kYes;
  return list->complete ? Truth::kNo : Truth::kUnknown;
}

}  // namespace glgate
