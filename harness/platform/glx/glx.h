#pragma once

#include "platform/platform.h"

namespace glgate {

// A device for each screen of the X display, the default screen first. Needs GLX 1.3.
std::unique_ptr<Platform> OpenGlx(const std::string& library);

}  // namespace glgate
