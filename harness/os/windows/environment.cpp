#include "os/environment.h"

#include "os/windows/win32.h"

namespace glgate::os {

std::map<std::string, std::string> Environment() {
  std::map<std::string, std::string> variables;
  const std::unique_ptr<wchar_t, decltype(&FreeEnvironmentStringsW)> block(GetEnvironmentStringsW(),
                                                                           FreeEnvironmentStringsW);
  for (const wchar_t* entry = block.get(); entry != nullptr && *entry != L'\0';
       entry += wcslen(entry) + 1) {
    const std::string text = Narrow(entry);
    const std::size_t equals = text.find('=', 1);  // a drive's current folder is named "=C:"
    if (equals != std::string::npos) {
      variables.emplace(text.substr(0, equals), text.substr(equals + 1));
    }
  }
  return variables;
}

std::optional<std::string> Variable(const char* name) {
  const std::wstring wide_name = Wide(name);
  const DWORD size = GetEnvironmentVariableW(wide_name.c_str(), nullptr, 0);
  std::wstring value(size, L'\0');
  value.resize(GetEnvironmentVariableW(wide_name.c_str(), value.data(), size));
  if (size == 0 || value.empty()) return std::nullopt;
  return Narrow(value);
}

void SetVariable(const std::string& name, const std::string& value) {
  // This updates both the C runtime's copy and the system's, since drivers read either.
  _wputenv_s(Wide(name).c_str(), Wide(value).c_str());
}

bool IsTerminal(int descriptor) {
  DWORD mode = 0;
  HANDLE stream = GetStdHandle(descriptor == 1 ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
  return GetConsoleMode(stream, &mode) != FALSE;
}

}  // namespace glgate::os
