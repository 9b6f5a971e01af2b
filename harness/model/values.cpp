#include "model/values.h"

#include <algorithm>

#include "model/extension_name.h"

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

namespace {

// Release 0.1 and most dumps record EGL's client and display extensions, but not the device's.
bool LacksDeviceExtensions(const ExtensionSet& extensions) {
  if (!extensions.Has("EGL_EXT_device_query") && !extensions.Has("EGL_EXT_device_base"))
    return false;
  const auto names = extensions.Names();
  return std::none_of(names.begin(), names.end(), IsEglDeviceExtension);
}

}  // namespace

Truth HasExtension(const ExtensionList* list, std::string_view name) {
  if (list == nullptr) return Truth::kUnknown;
  if (list->names.Has(name)) return Truth::kYes;
  if (IsEglDeviceExtension(name) && LacksDeviceExtensions(list->names)) return Truth::kUnknown;
  return list->complete || list->absent.Has(name) ? Truth::kNo : Truth::kUnknown;
}

}  // namespace glgate
