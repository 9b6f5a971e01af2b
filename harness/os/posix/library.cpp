#include "os/library.h"

#include <dlfcn.h>

namespace glgate::os {

std::optional<Library> Library::Open(const std::string& name, std::string& error) {
  if (void* handle = dlopen(name.c_str(), RTLD_LAZY | RTLD_LOCAL)) return Library(handle);
  error = dlerror();
  return std::nullopt;
}

void* Library::Symbol(const char* name) const { return dlsym(handle_, name); }

}  // namespace glgate::os
