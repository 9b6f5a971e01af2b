#include "os/files.h"

#include <algorithm>
#include <cstdio>

#include "os/windows/win32.h"

namespace glgate::os {
namespace {

Handle OpenPath(const std::wstring& path, DWORD access, DWORD disposition, DWORD flags = 0) {
  return Own(CreateFileW(path.c_str(), access, FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr,
                         disposition, flags, nullptr));
}

// In the same folder, so that it can be renamed to `path`.
std::wstring TemporaryBeside(const std::string& path) {
  const std::string folder = path.substr(0, path.find_last_of("/\\") + 1);
  return Wide(folder + ".glgate-" + std::to_string(GetCurrentProcessId()));
}

}  // namespace

std::string ReadFile(const std::string& path, std::size_t max_bytes) {
  const Handle opened = path == "-" ? nullptr : OpenPath(Wide(path), GENERIC_READ, OPEN_EXISTING);
  HANDLE file = path == "-" ? GetStdHandle(STD_INPUT_HANDLE) : opened.get();
  if (file == nullptr) ThrowWindowsError("cannot read it");
  std::string content;
  char buffer[1 << 16];
  while (content.size() <= max_bytes) {
    const auto size = static_cast<DWORD>(std::min(sizeof buffer, max_bytes + 1 - content.size()));
    DWORD count = 0;
    if (::ReadFile(file, buffer, size, &count, nullptr) == FALSE &&
        GetLastError() != ERROR_BROKEN_PIPE) {
      ThrowWindowsError("cannot read it");
    }
    if (count == 0) break;
    content.append(buffer, count);
  }
  return content;
}

void WriteFileWhole(const std::string& path, std::string_view content) {
  if (path == "-") {
    std::fflush(stdout);
    if (!WriteAll(GetStdHandle(STD_OUTPUT_HANDLE), content)) {
      ThrowWindowsError("cannot write to stdout");
    }
    return;
  }
  const std::wstring temporary = TemporaryBeside(path);
  Handle file = OpenPath(temporary, GENERIC_WRITE, CREATE_ALWAYS);
  if (file && WriteAll(file.get(), content) && FlushFileBuffers(file.get()) != FALSE) {
    file.reset();
    if (MoveFileExW(temporary.c_str(), Wide(path).c_str(), MOVEFILE_REPLACE_EXISTING) != FALSE) {
      return;
    }
  }
  const DWORD error = GetLastError();
  file.reset();
  DeleteFileW(temporary.c_str());
  ThrowWindowsError("cannot write " + path, error);
}

void CheckWritable(const std::string& path) {
  if (path == "-") return;
  const DWORD attributes = GetFileAttributesW(Wide(path).c_str());
  if (attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0) {
    ThrowWindowsError("cannot write " + path, ERROR_ACCESS_DENIED);
  }
  // Only trying tells what a folder's access list allows.
  if (!OpenPath(TemporaryBeside(path), GENERIC_WRITE, CREATE_ALWAYS, FILE_FLAG_DELETE_ON_CLOSE)) {
    const DWORD error = GetLastError();
    ThrowWindowsError("cannot write " + path, error);
  }
}

std::string ModuleFolder() {
  HMODULE module = nullptr;
  GetModuleHandleExW(
      GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
      reinterpret_cast<const wchar_t*>(&ModuleFolder), &module);
  constexpr DWORD kLongestPath = 32768;
  std::wstring path(kLongestPath, L'\0');
  path.resize(GetModuleFileNameW(module, path.data(), kLongestPath));
  if (path.empty()) ThrowWindowsError("cannot find the program's folder");
  return Narrow(path.substr(0, path.find_last_of(L'\\')));
}

TemporaryFile::TemporaryFile() : path_(Narrow(MakeTemporaryFile())) {}

TemporaryFile::~TemporaryFile() { DeleteFileW(Wide(path_).c_str()); }

}  // namespace glgate::os
