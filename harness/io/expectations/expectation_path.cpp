#include "io/expectations/expectation_path.h"

#include <algorithm>
#include <filesystem>
#include <stdexcept>

#include "base/diagnostic.h"
#include "base/suggestion.h"
#include "base/text.h"
#include "io/text/text_file.h"
#include "os/installation.h"

namespace glgate {
namespace {

using Path = std::filesystem::path;

// Pipes count: `glgate check <(...)` is a file too.
bool IsFile(const Path& path) {
  std::error_code ignored;
  return exists(path, ignored) && !is_directory(path, ignored);
}

std::string IdentityOf(const Path& path) {
  std::error_code error;
  const Path real = canonical(path, error);
  return (error ? path : real).string();
}

std::string SuggestShipped(const std::string& name, const Path& folder) {
  std::vector<std::string> names;
  std::error_code error;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder, error)) {
    if (entry.path().extension() != ".yaml") continue;
    names.push_back(entry.path().lexically_relative(folder).replace_extension().generic_string());
  }
  if (names.empty()) return "; the shipped expectations are missing from " + folder.string();
  std::sort(names.begin(), names.end());
  return Suggestion(name, std::vector<std::string_view>(names.begin(), names.end()));
}

}  // namespace

ExpectationPath FindExpectation(const std::string& name, const ExpectationPath* named_in) {
  if (name == "-" && named_in == nullptr) return {name, ShownName(name), name};

  const Path shipped_folder = os::InstalledPath("share/glgate/expectations");
  const Path shipped = shipped_folder / (name + ".yaml");
  if (Path(name).is_relative() && !name.starts_with('.') && IsFile(shipped)) {
    return {shipped.string(), "expectations/" + name + ".yaml", IdentityOf(shipped), true};
  }
  const Path folder = named_in != nullptr ? Path(named_in->path).parent_path() : Path();
  std::string with_slashes = name;  // for a file written on Windows
  std::replace(with_slashes.begin(), with_slashes.end(), '\\', '/');
  for (const std::string& spelling : {name, with_slashes}) {
    for (const char* extension : {"", ".yaml", ".yml"}) {
      const Path path = folder / (spelling + extension);
      // A parent must be a regular file, since a pipe or a terminal could keep the gate waiting.
      std::error_code ignored;
      if (named_in != nullptr ? is_regular_file(path, ignored) : IsFile(path))
        return {path.string(), path.string(), IdentityOf(path),
                named_in != nullptr && named_in->is_shipped};
    }
  }
  throw std::invalid_argument("'" + name + "' is neither a file nor a shipped expectation" +
                              SuggestShipped(name, shipped_folder));
}

ExpectationPath FindNamedExpectation(const std::string& name) {
  try {
    return FindExpectation(name, nullptr);
  } catch (const std::invalid_argument& error) {
    throw InputError(error.what());
  }
}

std::string StemOf(const std::string& path) { return Path(path).stem().string(); }

}  // namespace glgate
