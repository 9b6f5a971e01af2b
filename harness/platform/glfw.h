#pragma once

#include "platform/platform.h"

namespace glgate {

// The renderer that a GLFW program would get, in a hidden window. Needs GLFW 3.3.
std::unique_ptr<Platform> OpenGlfw(const std::string& library);

}  // namespace glgate
