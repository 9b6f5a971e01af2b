#include "os/library.h"

#include <dlfcn.h>

#ifdef __ELF__
#include <link.h>
#endif

namespace glgate::os {

std::optional<Library> Library::Open(const std::string& name, std::string& error) {
  if (void* handle = dlopen(name.c_str(), RTLD_LAZY | RTLD_LOCAL)) return Library(handle);
  error = dlerror();
  return std::nullopt;
}

void* Library::Symbol(const char* name) const { return dlsym(handle_, name); }

std::vector<std::string> LoadedLibraries() {
  std::vector<std::string> paths;
#ifdef __ELF__
  dl_iterate_phdr(
      [](dl_phdr_info* library, std::size_t /*size*/, void* found) {
        if (library->dlpi_name != nullptr && *library->dlpi_name != '\0') {
          static_cast<std::vector<std::string>*>(found)->emplace_back(library->dlpi_name);
        }
        return 0;
      },
      &paths);
#endif
  return paths;
}

}  // namespace glgate::os
