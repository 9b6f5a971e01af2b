#pragma once

#include <map>
#include <string>

namespace glgate {

// Those of the variables that change what a driver reports. Ones that only choose a driver, such
// as GALLIUM_DRIVER, are not among them.
std::map<std::string, std::string> OverridesIn(std::map<std::string, std::string> environment);

}  // namespace glgate
