#include "io/snapshots/device_folder.h"

#include <algorithm>
#include <filesystem>
#include <string_view>

#include "base/diagnostic.h"
#include "base/text.h"

namespace glgate {
namespace {

constexpr std::string_view kProseExtensions[] = {".adoc", ".markdown", ".md", ".rst"};
constexpr std::string_view kProseStems[] = {"about",   "authors", "changelog", "contributing",
                                            "copying", "licence", "license",   "note",
                                            "notes",   "notice",  "sources",   "todo"};

}  // namespace

std::vector<std::string> FilesUnder(const std::string& folder) {
  namespace fs = std::filesystem;
  std::vector<std::string> files;
  try {
    // A cycle of links ends in the system's own error.
    const auto options = fs::directory_options::follow_directory_symlink;
    for (fs::recursive_directory_iterator entry(folder, options), end; entry != end; ++entry) {
      if (entry->path().filename().string().starts_with('.')) {
        entry.disable_recursion_pending();
      } else if (!entry->is_directory()) {
        files.push_back(entry->path().string());
      }
    }
  } catch (const fs::filesystem_error& error) {
    throw InputError({folder}, "cannot read: " + error.code().message());
  }
  std::sort(files.begin(), files.end());
  return files;
}

bool IsReadme(const std::string& path) {
  const std::string name = Lower(std::filesystem::path(path).filename().string());
  return name.substr(0, name.find('.')) == "readme";
}

bool IsNamedAsProse(const std::string& path) {
  const std::filesystem::path name(Lower(path));
  return std::ranges::count(kProseExtensions, name.extension().string()) > 0 ||
         std::ranges::count(kProseStems, name.stem().string()) > 0;
}

}  // namespace glgate
