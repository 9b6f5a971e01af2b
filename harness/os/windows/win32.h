// What all of the Windows side needs: owned handles, errors, and UTF-16.
#pragma once

#include <io.h>
#include <windows.h>

#include <memory>
#include <string>
#include <string_view>
#include <system_error>

namespace glgate::os {

struct HandleCloser {
  void operator()(HANDLE handle) const { CloseHandle(handle); }
};
using Handle = std::unique_ptr<void, HandleCloser>;

// Some functions fail with null, and some with INVALID_HANDLE_VALUE.
inline Handle Own(HANDLE handle) {
  return Handle(handle == INVALID_HANDLE_VALUE ? nullptr : handle);
}

// The handle behind a descriptor of the C library.
inline HANDLE HandleOf(int descriptor) {
  return reinterpret_cast<HANDLE>(_get_osfhandle(descriptor));
}

[[noreturn]] inline void ThrowWindowsError(const std::string& what, DWORD error = GetLastError()) {
  throw std::system_error(static_cast<int>(error), std::system_category(), what);
}

std::wstring Wide(std::string_view utf8);
std::string Narrow(std::wstring_view utf16);

bool WriteAll(HANDLE file, std::string_view content);

// The path of a new empty file in the user's temporary folder.
std::wstring MakeTemporaryFile();

}  // namespace glgate::os
