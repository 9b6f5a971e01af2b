#include "probe/overrides.h"

#include <algorithm>

#include "base/text.h"

namespace glgate {
namespace {

// Mesa takes each driconf option from a variable of its name, hence those in lower case.
constexpr std::string_view kOverridingVariables[] = {"MESA_GL*_OVERRIDE",
                                                     "MESA_EXTENSION_OVERRIDE",
                                                     "MESA_EXTENSION_MAX_YEAR",
                                                     "MESA_VK_VERSION_OVERRIDE",
                                                     "MESA_NO_ERROR",
                                                     "INTEL_DEVID_OVERRIDE",
                                                     "AMD_FORCE_FAMILY",
                                                     "allow_higher_compat_version",
                                                     "force_compat_profile",
                                                     "force_gl*",
                                                     "glx_extension_override",
                                                     "indirect_gl_extension_override",
                                                     "mesa_extension_override",
                                                     "mesa_no_error",
                                                     "ANGLE_FEATURE_OVERRIDES_*",
                                                     "ANGLE_GL_*",
                                                     "__GL_ExtensionStringVersion"};

}  // namespace

std::map<std::string, std::string> OverridesIn(std::map<std::string, std::string> environment) {
  std::erase_if(environment, [](const auto& variable) {
    return variable.second.empty() ||
           std::none_of(std::begin(kOverridingVariables), std::end(kOverridingVariables),
                        [&](std::string_view glob) { return MatchesGlob(glob, variable.first); });
  });
  return environment;
}

}  // namespace glgate
