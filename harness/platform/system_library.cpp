#include "platform/system_library.h"

#include "base/fmt.h"
#include "platform/platform.h"

namespace glgate {

SystemLibrary::SystemLibrary(std::initializer_list<const char*> usual, const std::string& chosen)
    : name_(chosen) {
  std::string error;
  if (!chosen.empty()) {
    library_ = os::Library::Open(chosen, error);
    if (!library_) throw Unavailable("cannot load the chosen library: " + error);
    return;
  }
  std::string first_error;
  for (const char* name : usual) {
    name_ = name;
    library_ = os::Library::Open(name, error);
    if (library_) return;
    if (first_error.empty()) first_error = error;
  }
  throw LibraryMissing("cannot load its library: " + first_error);
}

Address SystemLibrary::Need(const char* symbol) const {
  const Address address = Find(symbol);
  if (address.value == nullptr) throw Unavailable(fmt::format("{} has no {}", name_, symbol));
  return address;
}

}  // namespace glgate
