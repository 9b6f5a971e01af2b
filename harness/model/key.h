#pragma once

#include <compare>
#include <optional>
#include <string>
#include <string_view>

#include "base/names.h"

namespace glgate {

// Every kind of test, and of change that a diff shows.
enum class Kind {
  kContext,
  kVersion,
  kRenderer,
  kFramebuffer,
  kExtension,
  kForbid,
  kFeature,
  kLimit,
  kFormat,
  kContract,
  kProof,
  // No test is of the kinds from here on. Only a diff shows them.
  kProperty,
  kOverride,
};

template <>
struct EnumNames<Kind> {
  static constexpr std::string_view kNames[] = {
      "context", "version", "renderer", "framebuffer", "extension", "forbid",  "feature",
      "limit",   "format",  "contract", "proof",       "property",  "override"};
};

inline constexpr std::size_t kTestKindCount = static_cast<std::size_t>(Kind::kProperty);

// What a test, or a change in a diff, is about.
struct Key {
  Kind kind = Kind::kContext;
  std::string name;

  auto operator<=>(const Key&) const = default;
};

// The keys that do not come from the catalogue, an expectation or a case.
inline Key ContextKey() { return {Kind::kContext, "available"}; }
inline Key AccelerationKey() { return {Kind::kRenderer, "accelerated"}; }
inline Key FramebufferKey() { return {Kind::kFramebuffer, "format"}; }

// "<kind>/<name>", which is how users, files and the probe's protocol spell a key.
std::string KeyText(const Key& key);
std::optional<Key> ParseKey(std::string_view text);

}  // namespace glgate
