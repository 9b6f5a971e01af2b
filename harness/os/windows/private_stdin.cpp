#include "os/private_stdin.h"

#include <fcntl.h>
#include <io.h>

#include <cerrno>

#include "os/windows/win32.h"

namespace glgate::os {
namespace {

std::string ReadSomeFrom(HANDLE input) {
  char buffer[1 << 14];
  DWORD count = 0;
  const BOOL done = ::ReadFile(input, buffer, sizeof buffer, &count, nullptr);
  return {buffer, done != FALSE ? count : 0};
}

}  // namespace

PrivateStdin::PrivateStdin() : requests_(_dup(0)) {
  const int null = _open("NUL", _O_RDONLY);
  if (requests_ < 0 || null < 0 || _dup2(null, 0) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot set stdin aside");
  }
  _close(null);
  SetStdHandle(STD_INPUT_HANDLE, HandleOf(0));  // for a driver with a C library of its own
  // A helper process that a driver starts must not get the pipe either.
  SetHandleInformation(HandleOf(requests_), HANDLE_FLAG_INHERIT, 0);
}

std::string PrivateStdin::ReadSome() const { return ReadSomeFrom(HandleOf(requests_)); }

std::string ReadSomeInput() { return ReadSomeFrom(GetStdHandle(STD_INPUT_HANDLE)); }

}  // namespace glgate::os
