#include "os/installation.h"

#include <filesystem>

#include "os/files.h"

namespace glgate::os {

std::string InstalledPath(const std::string& from_prefix) {
  const std::filesystem::path folder = ModuleFolder();
  // A program is in bin/; a library in lib/ or in lib/<triplet>/.
  const std::filesystem::path usual = folder.parent_path() / from_prefix;
  const std::filesystem::path above = folder.parent_path().parent_path() / from_prefix;
  std::error_code ignored;
  const bool multiarch = folder.parent_path().filename() == "lib";
  return (multiarch && !exists(usual, ignored) ? above : usual).string();
}

}  // namespace glgate::os
