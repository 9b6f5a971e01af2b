#include "model/extension_name.h"

#include <algorithm>
#include <unordered_map>

#include "base/text.h"
#include "model/extension_set.h"

namespace glgate {

ExtensionName ResolveExtensionName(std::string_view written) {
  const auto registry = RegisteredExtensions();
  ExtensionName name{std::string(written), std::string(written),
                     std::binary_search(registry.begin(), registry.end(), written)};
  if (name.registered) return name;

  static const auto kByLowerCase = [&registry] {
    std::unordered_map<std::string, std::string_view> names;
    for (const std::string_view registered : registry) names[Lower(registered)] = registered;
    return names;
  }();
  for (const std::string& spelling : {Lower(written), "gl_" + Lower(written)}) {
    if (const auto found = kByLowerCase.find(spelling); found != kByLowerCase.end()) {
      return {name.written, std::string(found->second), true};
    }
  }
  return name;
}

bool IsRegisteredFor(const ExtensionName& name, Api api) {
  struct Apis {
    bool gl;
    bool gles;
  };
  static constexpr Apis kApisOfId[] = {
#include "model/extension_apis.inc"
  };
  if (!name.registered) return true;
  const auto registry = RegisteredExtensions();
  const Apis apis = kApisOfId[std::lower_bound(registry.begin(), registry.end(), name.canonical) -
                              registry.begin()];
  return api == Api::kGl ? apis.gl : apis.gles;
}

std::string_view WindowSystemOfExtension(std::string_view name) {
  for (const std::string_view prefix : {"EGL_", "GLX_", "WGL_"}) {
    if (name.starts_with(prefix)) return prefix.substr(0, 3);
  }
  return {};
}

bool IsEglDeviceExtension(std::string_view name) {
  constexpr std::string_view kOthers[] = {"EGL_EXT_device_base", "EGL_EXT_device_enumeration",
                                          "EGL_EXT_device_query"};
  return name.starts_with("EGL_") && MatchesGlob("EGL_*_device_*", name) &&
         !Contains(name, "_platform_") && !name.starts_with("EGL_ANGLE_device_creation") &&
         std::find(std::begin(kOthers), std::end(kOthers), name) == std::end(kOthers);
}

}  // namespace glgate
