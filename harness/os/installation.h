#pragma once

#include <string>

namespace glgate::os {

// The path of one of glgate's own files, such as "bin/glgate-probe", relative to the running
// program or library, so that an installed tree can be moved. The file need not exist.
std::string InstalledPath(const std::string& from_prefix);

}  // namespace glgate::os
