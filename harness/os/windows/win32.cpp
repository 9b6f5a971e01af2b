#include "os/windows/win32.h"

#include <algorithm>

namespace glgate::os {

std::wstring Wide(std::string_view utf8) {
  std::wstring text(utf8.size(), L'\0');
  const int size = static_cast<int>(utf8.size());
  text.resize(MultiByteToWideChar(CP_UTF8, 0, utf8.data(), size, text.data(), size));
  return text;
}

std::string Narrow(std::wstring_view utf16) {
  std::string text(3 * utf16.size(), '\0');
  const int size = static_cast<int>(utf16.size());
  text.resize(
      WideCharToMultiByte(CP_UTF8, 0, utf16.data(), size, text.data(), 3 * size, nullptr, nullptr));
  return text;
}

bool WriteAll(HANDLE file, std::string_view content) {
  for (DWORD written = 0; !content.empty(); content.remove_prefix(written)) {
    const auto size = static_cast<DWORD>(std::min<std::size_t>(content.size(), 1 << 20));
    if (WriteFile(file, content.data(), size, &written, nullptr) == FALSE) return false;
  }
  return true;
}

std::wstring MakeTemporaryFile() {
  wchar_t folder[MAX_PATH + 1];
  wchar_t path[MAX_PATH];
  if (GetTempPathW(MAX_PATH + 1, folder) == 0 || GetTempFileNameW(folder, L"glg", 0, path) == 0) {
    ThrowWindowsError("cannot make a temporary file");
  }
  return path;
}

}  // namespace glgate::os
