#pragma once

#include <optional>
#include <string>

namespace glgate::os {

// A shared library opened at run time. It stays loaded: drivers leave threads and exit handlers
// behind that would then run unmapped code.
class Library {
 public:
  // By file name or path. Nothing, and the loader's reason in `error`, if it cannot be opened.
  static std::optional<Library> Open(const std::string& name, std::string& error);

  // Null if the library does not have it.
  void* Symbol(const char* name) const;

 private:
  explicit Library(void* handle) : handle_(handle) {}

  void* handle_;
};

}  // namespace glgate::os
