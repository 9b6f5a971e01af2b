#pragma once

#include "platform/platform.h"

namespace glgate {

// Mesa's off-screen library: desktop GL on the CPU, with no window system at all.
std::unique_ptr<Platform> OpenOsMesa(const std::string& library);

}  // namespace glgate
