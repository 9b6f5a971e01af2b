// The list of platforms, and opening one by name.
#pragma once

#include "platform/platform.h"

namespace glgate {

// Names for --platform, in the order in which `glgate list` shows them.
std::vector<std::string_view> PlatformNames();

// This system's own platform, followed by those to try if its library is not installed.
std::vector<std::string_view> DefaultPlatformNames();

// This system's own platform, and those that see the displays of the user's session.
std::vector<std::string> SessionPlatformNames();

// `library` replaces the platform's usual one, unless it is empty. Throws Unavailable.
std::unique_ptr<Platform> OpenPlatform(std::string_view name, const std::string& library);

}  // namespace glgate
