#include "os/private_stdout.h"

#include <fcntl.h>
#include <io.h>

#include <cstdio>

#include "os/windows/win32.h"

namespace glgate::os {

// Stray output goes to a file, since a full pipe would hang a chatty driver.
PrivateStdout::PrivateStdout()
    : records_(_dup(1)),
      stray_(_wopen(MakeTemporaryFile().c_str(), _O_RDWR | _O_BINARY | _O_TEMPORARY)) {
  if (records_ < 0 || stray_ < 0 || _dup2(stray_, 1) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot set stdout aside");
  }
  SetStdHandle(STD_OUTPUT_HANDLE, HandleOf(1));  // for a driver with a C library of its own
}

bool PrivateStdout::Write(std::string_view text) const {
  return WriteAll(HandleOf(records_), text);
}

std::string PrivateStdout::TakeStrayOutput() const {
  std::fflush(stdout);
  char buffer[500];
  _lseek(stray_, 0, SEEK_SET);
  const int count = _read(stray_, buffer, sizeof buffer);
  _lseek(stray_, 0, SEEK_SET);
  SetEndOfFile(HandleOf(stray_));
  return count > 0 ? std::string(buffer, count) : "";
}

}  // namespace glgate::os
