#include "library/default_device.h"

#include "base/text.h"
#include "platform/platforms.h"

namespace glgate {
namespace {

std::unique_ptr<Platform> OpenInstalledPlatform(const std::string& name) {
  if (!name.empty()) return OpenPlatform(name, "");
  std::vector<std::string> reasons;
  for (const std::string_view candidate : DefaultPlatformNames()) {
    try {
      return OpenPlatform(candidate, "");
    } catch (const LibraryMissing& missing) {
      reasons.emplace_back(missing.what());
    }
  }
  throw Unavailable(Join(reasons, "; "));
}

}  // namespace

StartedDevice StartDefaultDevice(const std::string& platform) {
  StartedDevice started{OpenInstalledPlatform(platform)};
  std::vector<std::string> hardware;
  std::vector<std::string> software;
  for (const std::string& id : started.platform->ListDevices()) {
    (started.platform->Inspect(id).software == true ? software : hardware).push_back(id);
  }
  std::vector<std::string> reasons;
  for (const std::string& id : hardware.empty() ? software : hardware) {
    try {
      started.device = started.platform->Start(id);
      started.facts = started.device->Describe();
      if (hardware.empty()) started.facts.accelerated = false;
      return started;
    } catch (const Unavailable& refusal) {
      reasons.push_back(id + ": " + refusal.what());
    }
  }
  throw Unavailable(reasons.empty() ? "the platform lists no device" : Join(reasons, "; "));
}

}  // namespace glgate
