#include "platform/driver_variables.h"

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"
#include "model/renderer_identity.h"

namespace glgate {
namespace {

constexpr const char* kDriverNameVariables[] = {"GALLIUM_DRIVER", "MESA_LOADER_DRIVER_OVERRIDE"};

std::string ValueIn(const Variables& variables, const char* name) {
  const auto found = variables.find(name);
  return found != variables.end() ? found->second : "";
}

// The word that a Mesa driver puts in GL_RENDERER. Empty for the drivers of GPUs, which put the
// GPU's name there instead.
std::string RendererWordOf(const std::string& driver) {
  if (driver == "virpipe" || driver == "virtio_gpu") return "virgl";
  for (const char* word : {"llvmpipe", "softpipe", "zink", "virgl", "d3d12"}) {
    if (driver == word) return word;
  }
  return "";
}

bool IsSwrast(const std::string& driver) { return driver == "swrast" || driver == "kms_swrast"; }

bool CanBeDriver(const std::string& driver, std::string_view gl_renderer) {
  if (IsSwrast(driver)) return NamesSoftwareRenderer(gl_renderer) || IsLayeredDriver(gl_renderer);
  const std::string word = RendererWordOf(driver);
  if (word.empty()) return !IsMesaRasteriser(gl_renderer);
  // zink on llvmpipe is not llvmpipe, but ANGLE on llvmpipe has obeyed the variable.
  return IsLayeredDriver(gl_renderer) ? RendererName(gl_renderer) == word
                                      : Contains(Lower(gl_renderer), word);
}

}  // namespace

bool ChoosesDriver(std::string_view name) {
  constexpr std::string_view kNames[] = {"DRI_PRIME",
                                         "GALLIUM_DRIVER",
                                         "LD_LIBRARY_PATH",
                                         "LD_PRELOAD",
                                         kAlwaysSoftware,
                                         "LIBGL_DRIVERS_PATH",
                                         "MESA_LOADER_DRIVER_OVERRIDE",
                                         "VK_ADD_DRIVER_FILES",
                                         "VK_DRIVER_FILES",
                                         "VK_ICD_FILENAMES",
                                         "__EGL_VENDOR_LIBRARY_DIRS",
                                         "__EGL_VENDOR_LIBRARY_FILENAMES",
                                         "__GLX_VENDOR_LIBRARY_NAME",
                                         "__NV_PRIME_RENDER_OFFLOAD"};
  return std::find(std::begin(kNames), std::end(kNames), name) != std::end(kNames);
}

bool IsLoaderVariable(std::string_view name) {
  return name.starts_with("LD_") || name.starts_with("DYLD_");
}

Variables ValuesOf(const DriverVariables& variables) {
  Variables values;
  for (const auto& [name, variable] : variables) values[name] = variable.value;
  return values;
}

bool ForcesSoftware(const Variables& variables) {
  const std::string value = Lower(ValueIn(variables, kAlwaysSoftware));
  return value == "1" || value == "true" || value == "t" || value == "yes" || value == "y";
}

bool AsksForSoftware(const Variables& variables) {
  return ForcesSoftware(variables) ||
         std::any_of(std::begin(kDriverNameVariables), std::end(kDriverNameVariables),
                     [&variables](const char* name) {
                       const std::string driver = ValueIn(variables, name);
                       return IsSwrast(driver) || RendererWordOf(driver).ends_with("pipe");
                     });
}

bool IsMesaRasteriser(std::string_view gl_renderer) {
  const std::string name = RendererName(gl_renderer);
  return name == "llvmpipe" || name == "softpipe";
}

Variables IgnoredDriverChoices(const Variables& variables, std::string_view platform,
                               std::string_view gl_renderer) {
  Variables ignored;
  if (gl_renderer.empty()) return ignored;
  const std::string found = fmt::format("the renderer is \"{}\"", gl_renderer);
  bool one_is_obeyed = false;
  for (const char* name : kDriverNameVariables) {
    const std::string driver = ValueIn(variables, name);
    if (driver.empty()) continue;
    if (CanBeDriver(driver, gl_renderer)) {
      one_is_obeyed = one_is_obeyed || !IsSwrast(driver);
    } else {
      ignored[name] = found;
    }
  }
  // MESA_LOADER_DRIVER_OVERRIDE names a GPU's driver, and GALLIUM_DRIVER the software device's. If
  // both are set, only one can apply.
  if (one_is_obeyed) ignored.clear();
  if (ForcesSoftware(variables) && !CanBeDriver("swrast", gl_renderer)) {
    ignored[kAlwaysSoftware] = found;
  }
  for (const auto& [name, for_nvidia] :
       {std::pair{"__NV_PRIME_RENDER_OFFLOAD", "1"}, {"__GLX_VENDOR_LIBRARY_NAME", "nvidia"}}) {
    if (ValueIn(variables, name) == for_nvidia && !NamesNvidiaGpu(gl_renderer))
      ignored[name] = found;
  }
  if (const std::string gpu = ValueIn(variables, "DRI_PRIME");
      (platform == "egl" || platform == "egl-gbm") && !gpu.empty() && gpu != "0") {
    ignored["DRI_PRIME"] =
        fmt::format("on the platform {}, a GPU is chosen by `device` or `expect`", platform);
  }
  return ignored;
}

}  // namespace glgate
