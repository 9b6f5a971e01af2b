#pragma once

#include "platform/platform.h"

namespace glgate {

// Every renderer of every display, and those that drive none.
std::unique_ptr<Platform> OpenCgl(const std::string& library);

}  // namespace glgate
