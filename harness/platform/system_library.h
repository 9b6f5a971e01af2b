// Window-system libraries are opened at run time, so a missing one disables only its platform.
#pragma once

#include <initializer_list>
#include <string>

#include "os/library.h"

namespace glgate {

// A function's address. It converts to any function pointer type.
struct Address {
  void* value = nullptr;

  template <typename Function>
  operator Function*() const {
    return reinterpret_cast<Function*>(value);
  }
};

class SystemLibrary {
 public:
  // Opens `chosen` or, if that is empty, the first of `usual` that loads. Throws LibraryMissing
  // for the usual ones, but Unavailable for a chosen one, so that no other platform replaces it.
  explicit SystemLibrary(std::initializer_list<const char*> usual, const std::string& chosen = {});

  // The name or path by which it was opened.
  const std::string& name() const { return name_; }

  // Null if the library does not have it.
  Address Find(const char* symbol) const { return {library_->Symbol(symbol)}; }

  // Throws Unavailable if the library does not have it.
  Address Need(const char* symbol) const;

  // Calls a C function that is not variadic. The arguments must have its parameters' types.
  template <typename Result, typename... Arguments>
  Result Call(const char* function, Arguments... arguments) const {
    Result (*address)(Arguments...) = Need(function);
    return address(arguments...);
  }

 private:
  std::string name_;
  std::optional<os::Library> library_;
};

}  // namespace glgate
