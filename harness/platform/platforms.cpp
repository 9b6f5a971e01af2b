#include "platform/platforms.h"

#include "os/environment.h"
#include "platform/cgl/cgl.h"
#include "platform/egl/egl.h"
#include "platform/glfw.h"
#include "platform/glx/glx.h"
#include "platform/osmesa.h"
#include "platform/wgl/wgl.h"

namespace glgate {
namespace {

struct PlatformEntry {
  std::string_view name;
  std::unique_ptr<Platform> (*open)(const std::string& library);
};

constexpr PlatformEntry kPlatforms[] = {
    {"egl", OpenEgl},        {"egl-surfaceless", OpenEglSurfaceless},
    {"egl-x11", OpenEglX11}, {"egl-wayland", OpenEglWayland},
    {"egl-gbm", OpenEglGbm}, {"glfw", OpenGlfw},
    {"glx", OpenGlx},        {"osmesa", OpenOsMesa},
    {"wgl", OpenWgl},        {"cgl", OpenCgl},
};

}  // namespace

std::vector<std::string_view> PlatformNames() {
  std::vector<std::string_view> names;
  for (const PlatformEntry& platform : kPlatforms) names.push_back(platform.name);
  return names;
}

std::vector<std::string_view> DefaultPlatformNames() {
  if (os::kSystem == os::System::kWindows) return {"wgl"};
  if (os::kSystem == os::System::kMacOs) return {"cgl"};
  return {"egl", "glfw"};
}

std::vector<std::string> SessionPlatformNames() {
  std::vector<std::string> names = {std::string(DefaultPlatformNames()[0])};
  if (os::kSystem != os::System::kUnix) return names;
  if (os::Variable("DISPLAY")) names.emplace_back("glx");
  if (os::Variable("WAYLAND_DISPLAY")) names.emplace_back("egl-wayland");
  return names;
}

std::unique_ptr<Platform> OpenPlatform(std::string_view name, const std::string& library) {
  for (const PlatformEntry& platform : kPlatforms) {
    if (platform.name == name) return platform.open(library);
  }
  throw Unavailable("there is no platform " + std::string(name));
}

}  // namespace glgate
