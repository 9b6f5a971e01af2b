#include "probe/driver_paths.h"

#include <algorithm>
#include <filesystem>
#include <system_error>
#include <vector>

#include "base/text.h"
#include "io/tree/json.h"
#include "os/files.h"
#include "os/library.h"

namespace glgate {
namespace {

using Path = std::filesystem::path;
using Libraries = std::span<const std::string>;

constexpr std::size_t kMaxVendorFileBytes = 1 << 20;

bool PathExists(const Path& path) {
  std::error_code ignored;
  return exists(path, ignored);
}

// The loader expands $ORIGIN, $LIB and $PLATFORM, so such a path cannot be checked.
bool HasLoaderToken(std::string_view path) {
  return Contains(path, "$ORIGIN") || Contains(path, "$LIB") || Contains(path, "$PLATFORM") ||
         Contains(path, "${ORIGIN}") || Contains(path, "${LIB}") || Contains(path, "${PLATFORM}");
}

bool HasLibraryFrom(const Path& folder, Libraries loaded) {
  return std::any_of(loaded.begin(), loaded.end(), [&folder](const std::string& library) {
    // The loader also searches subfolders for the CPU's features.
    const std::string path = library.substr(0, library.find("glibc-hwcaps/"));
    std::error_code ignored;
    return equivalent(Path(path).parent_path(), folder, ignored);
  });
}

bool HasLibraryNamed(const Path& name, Libraries loaded) {
  return std::any_of(loaded.begin(), loaded.end(), [&name](const std::string& library) {
    std::error_code ignored;
    return name.has_parent_path() ? equivalent(library, name, ignored)
                                  : Path(library).filename() == name;
  });
}

std::string MissingPaths(std::string_view list) {
  std::vector<std::string> missing;
  for (const std::string_view path : Split(list, ":")) {
    if (!HasLoaderToken(path) && !PathExists(path)) missing.emplace_back(path);
  }
  if (missing.empty()) return "";
  return Join(missing, " and ") + (missing.size() == 1 ? " does not exist" : " do not exist");
}

void InspectLibraryFolders(DriverVariable& variable, Libraries loaded) {
  variable.doubt = MissingPaths(variable.value);
  for (const std::string_view folder : Split(variable.value, ":")) {
    if (HasLoaderToken(folder) || HasLibraryFrom(folder, loaded)) return;
    // Since version 24.2, Mesa's drivers are in one library that lies beside the dri folder.
    const Path path = (Path(folder) / "").parent_path();
    if (path.filename() == "dri" && HasLibraryFrom(path.parent_path(), loaded)) {
      return;
    }
  }
  variable.ignored = "no library was loaded from there";
  if (!variable.doubt.empty()) variable.ignored += ", and " + variable.doubt;
}

void InspectPreloads(DriverVariable& variable, Libraries loaded) {
  for (const std::string_view library : Split(variable.value, ": ")) {
    if (HasLoaderToken(library) || HasLibraryNamed(library, loaded)) continue;
    variable.ignored = std::string(library) + " was not loaded";
  }
}

// Why libglvnd has skipped this vendor file; empty if no reason is found.
std::string WhyVendorFileWasSkipped(const std::string& file, Libraries loaded) {
  std::string library;
  try {
    const Node root = ParseJson(os::ReadFile(file, kMaxVendorFileBytes), file);
    const Node* icd = root.Find("ICD");
    const Node* path = icd != nullptr ? icd->Find("library_path") : nullptr;
    if (path == nullptr) return file + " has no ICD.library_path";
    library = path->text;
  } catch (const std::system_error& error) {
    return file + ": " + error.what();
  } catch (const InputError&) {
    return file + " is not JSON";
  }
  // Newer versions of libglvnd take a relative path from the vendor file's folder.
  if (HasLoaderToken(library) || HasLibraryNamed(library, loaded) ||
      HasLibraryNamed(Path(file).parent_path() / library, loaded)) {
    return "";
  }
  std::string error;
  if (os::Library::Open(library, error)) return "libglvnd rejected " + file + " or its library";
  return "the library of " + file + " does not load: " + error;
}

void InspectVendorFiles(DriverVariable& variable, Libraries loaded) {
  for (const std::string_view file : Split(variable.value, ":")) {
    if (variable.ignored.empty())
      variable.ignored = WhyVendorFileWasSkipped(std::string(file), loaded);
  }
}

}  // namespace

DriverVariables InspectDriverVariables(const Variables& environment, Libraries loaded,
                                       std::string_view window_system) {
  DriverVariables variables;
  for (const auto& [name, value] : environment) {
    if (value.empty() || !ChoosesDriver(name)) continue;
    DriverVariable& variable = variables[name] = {value};
    if (loaded.empty()) continue;
    if (name == "LD_LIBRARY_PATH" || name == "LIBGL_DRIVERS_PATH") {
      InspectLibraryFolders(variable, loaded);
    } else if (name == "LD_PRELOAD") {
      InspectPreloads(variable, loaded);
    } else if (name == "__EGL_VENDOR_LIBRARY_FILENAMES" && window_system == "EGL") {
      InspectVendorFiles(variable, loaded);
    } else if (name == "__EGL_VENDOR_LIBRARY_DIRS" && window_system == "EGL") {
      variable.doubt = MissingPaths(value);
      if (environment.contains("__EGL_VENDOR_LIBRARY_FILENAMES")) {
        variable.ignored = "__EGL_VENDOR_LIBRARY_FILENAMES overrides it";
      }
    } else if (name == "__GLX_VENDOR_LIBRARY_NAME" && window_system == "GLX") {
      const std::string library = "libGLX_" + value + ".so.0";
      if (!HasLibraryNamed(library, loaded)) variable.ignored = library + " was not loaded";
    } else if (name.starts_with("VK_")) {
      variable.doubt = MissingPaths(value);
    }
  }
  return variables;
}

}  // namespace glgate
