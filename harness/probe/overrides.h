#pragma once

#include <map>
#include <string>

namespace glgate {

// Returns the variables that change what a driver reports. Those that only choose a driver, such as
// GALLIUM_DRIVER, are left out.
std::map<std::string, std::string> OverridesIn(std::map<std::string, std::string> environment);

}  // namespace glgate
