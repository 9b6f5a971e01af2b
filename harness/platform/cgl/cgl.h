#pragma once

#include "platform/platform.h"

namespace glgate {

// A device for each renderer, including offline renderers, which drive no display.
std::unique_ptr<Platform> OpenCgl(const std::string& library);

}  // namespace glgate
