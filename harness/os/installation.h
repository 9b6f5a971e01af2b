#pragma once

#include <string>

namespace glgate::os {

// The path of one of glgate's own files, such as "bin/glgate-probe", in the tree that this code
// runs from, wherever that has been moved. For one that is not there, where it should be.
std::string InstalledPath(const std::string& from_prefix);

}  // namespace glgate::os
