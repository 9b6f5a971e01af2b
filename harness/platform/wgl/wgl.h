#pragma once

#include "platform/platform.h"

namespace glgate {

// The driver of the primary display. Only a probe that was built for Windows has it.
std::unique_ptr<Platform> OpenWgl(const std::string& library);

}  // namespace glgate
