// Facts as a driver gave them, whether live, from a snapshot or from a dump. Whatever is left out
// is unknown, not absent.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "model/limit.h"
#include "model/pixel_format.h"

namespace glgate {

// The keys of a snapshot that this release does not know, kept so that they can be written back.
// It maps the path from the owner's own JSON object to the value there, as JSON.
using UnknownKeys = std::map<std::vector<std::string>, std::string>;

struct ContextFacts {
  ContextKind kind = ContextKind::kGlCompat;  // never kGl
  std::optional<NoAnswer> refused;            // if set, there are no values
  Values values;
  // An application made this context, and may have asked for a lower version than the driver has.
  // A requirement of a higher version is then unknown, not failed.
  bool is_lower_bound = false;
  UnknownKeys unknown_keys;

  bool operator==(const ContextFacts&) const = default;
};

struct RendererFacts {
  std::string name;
  std::string platform;  // as --platform names it
  // "EGL", "GLX", "WGL", "CGL" or "OSMesa": whose extensions apply. A dump that shows one GPU
  // through two has both, as in "GLX+EGL".
  std::string window_system;
  std::string device;  // the platform's ID for it
  std::optional<NoAnswer> failed_to_start;
  std::optional<bool> accelerated;  // what the platform says, if it says anything
  bool draws = true;                // false if its renderer file says that no draw reaches a pixel
  std::vector<Api> apis;            // those that the platform advertises
  std::map<std::string, std::string> properties;  // video memory, screen size and the like
  std::map<std::string, std::string> overrides;   // variables that change what a driver reports
  Values values;                                  // of the capabilities of Scope::kRenderer
  std::optional<std::vector<PixelFormat>> pixel_formats;
  std::vector<ContextFacts> contexts;  // at most one of each kind
  // Whether a context that is missing from `contexts` is one that the driver does not offer. It is
  // kNo for a dump that shows only some, and kUnknown for a snapshot that lacks one without saying
  // why.
  Truth lists_all_contexts = Truth::kYes;
  // A software device that a dump lists beside a GPU. As in a live run, it is checked only if
  // --renderer names it.
  bool is_fallback = false;
  UnknownKeys unknown_keys;

  bool operator==(const RendererFacts&) const = default;
};

// A property in mesa-gpus: the GPUs that were left out because they report just what this one does.
inline constexpr char kSameAsProperty[] = "same_as";

struct Snapshot {
  std::vector<RendererFacts> renderers;
  UnknownKeys unknown_keys;
  std::vector<std::string> notes;  // for the user, on what a reader passed over; never stored

  bool operator==(const Snapshot&) const = default;
};

// These return null for what was not recorded.
inline const std::string* FindString(const ContextFacts& context, const Capability& capability) {
  return FindValue<std::string>(context.values, capability);
}
inline const Numbers* FindNumbers(const ContextFacts& context, const Capability& capability) {
  return FindValue<Numbers>(context.values, capability);
}
inline const NoAnswer* FindNoAnswer(const ContextFacts& context, const Capability& capability) {
  return FindNoAnswer(context.values, capability);
}
inline const ExtensionList* ExtensionsOf(const ContextFacts& context) {
  return FindList(context.values, kExtensionsQuery);
}
inline const ExtensionList* PlatformExtensionsOf(const RendererFacts& renderer) {
  return FindList(renderer.values, kPlatformExtensionsQuery);
}
inline bool IsOnWindowSystem(const RendererFacts& renderer, std::string_view system) {
  return renderer.window_system.find(system) != std::string::npos;
}
// Whether there is a kind of context of which a started renderer has no record.
inline bool LacksAContext(const RendererFacts& renderer) {
  return !renderer.failed_to_start && renderer.contexts.size() < std::size(kContextKinds);
}
// kGl gives the higher desktop context, compatibility on a tie.
const ContextFacts* FindContext(const RendererFacts& renderer, ContextKind kind);

// The string of the first context that has it, or "".
std::string RendererString(const RendererFacts& renderer, const Capability& capability);

// Nothing if the string was not recorded or holds no version.
inline std::optional<Version> VersionOf(const ContextFacts& context) {
  return FindVersion(context.values, kVersionQuery);
}
inline std::optional<Version> GlslOf(const ContextFacts& context) {
  return FindVersion(context.values, kGlslQuery);
}

inline Truth HasExtension(const ContextFacts& context, std::string_view name) {
  return HasExtension(ExtensionsOf(context), name);
}

Truth IsAnyRouteOpen(const ContextFacts& context, std::span<const Route> routes);

// Whether the context's version or extensions make the query valid.
Truth HasCapability(const ContextFacts& context, const Capability& capability);

bool HasValueOfAnyLimit(const ContextFacts& context);
bool HasWorkingContext(const Snapshot& snapshot);

// Only the values that come from glGetString, which tell one driver from another.
Values StringsOf(const ContextFacts& context);

}  // namespace glgate
