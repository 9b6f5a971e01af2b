#include "platform/platforms.h"

#include "os/environment.h"

namespace glgate {

std::vector<std::string_view> PlatformNames() { return {}; }

std::vector<std::string_view> DefaultPlatformNames() {
  if (os::kSystem == os::System::kWindows) return {"wgl"};
  if (os::kSystem == os::System::kMacOs) return {"cgl"};
  return {"egl", "glfw"};
}

std::unique_ptr<Platform> OpenPlatform(std::string_view name, const std::string& /*library*/) {
  throw Unavailable("there is no platform " + std::string(name));
}

}  // namespace glgate
