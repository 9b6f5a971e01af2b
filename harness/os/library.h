#pragma once

#include <optional>
#include <string>
#include <vector>

namespace glgate::os {

// A shared library opened at run time. It is never unloaded, since drivers leave threads and exit
// handlers behind that would then run unmapped code.
class Library {
 public:
  // Takes a file name or a path. On failure, returns nothing and puts the reason in `error`.
  static std::optional<Library> Open(const std::string& name, std::string& error);

  // Null if the library does not have it.
  void* Symbol(const char* name) const;

 private:
  explicit Library(void* handle) : handle_(handle) {}

  void* handle_;
};

// The paths by which this process's shared libraries were found. Empty where the system does not
// tell, which is everywhere but on ELF systems.
std::vector<std::string> LoadedLibraries();

}  // namespace glgate::os
