#include "os/library.h"

#include <algorithm>

#include "os/windows/win32.h"

namespace glgate::os {

std::optional<Library> Library::Open(const std::string& name, std::string& error) {
  std::wstring path = Wide(name);
  std::replace(path.begin(), path.end(), L'/', L'\\');
  // A library that is given by path looks for its dependencies in its own folder. ANGLE needs that.
  const DWORD flags = path.find(L'\\') != std::wstring::npos ? LOAD_WITH_ALTERED_SEARCH_PATH : 0;
  if (HMODULE module = LoadLibraryExW(path.c_str(), nullptr, flags)) return Library(module);
  const auto code = static_cast<int>(GetLastError());
  error = name + ": " + std::system_category().message(code);
  return std::nullopt;
}

void* Library::Symbol(const char* name) const {
  return reinterpret_cast<void*>(GetProcAddress(static_cast<HMODULE>(handle_), name));
}

std::vector<std::string> LoadedLibraries() { return {}; }

}  // namespace glgate::os
