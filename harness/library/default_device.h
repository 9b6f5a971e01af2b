#pragma once

#include "platform/platform.h"

namespace glgate {

struct StartedDevice {
  std::unique_ptr<Platform> platform;
  std::unique_ptr<Device> device;
  RendererFacts facts;
};

// Starts the first device of a platform ("" is the default one) in this process. As in the gate,
// software never stands in for hardware that is listed and broken. Throws Unavailable.
StartedDevice StartDefaultDevice(const std::string& platform);

}  // namespace glgate
