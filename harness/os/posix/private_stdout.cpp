#include "os/private_stdout.h"

#include <cstdio>

#include "os/posix/descriptor.h"

namespace glgate::os {

PrivateStdout::PrivateStdout() : records_(fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 3)) {
  Pipe stray = MakePipe();
  // Once the pipe is full, a chatty driver's writes fail instead of hanging it.
  SetNonBlocking(stray.writer.get());
  SetNonBlocking(stray.reader.get());
  if (records_ < 0 || dup2(stray.writer.get(), STDOUT_FILENO) < 0) {
    ThrowErrno("cannot set stdout aside");
  }
  stray_ = stray.reader.Release();
}

bool PrivateStdout::Write(std::string_view text) const { return WriteAll(records_, text); }

std::string PrivateStdout::TakeStrayOutput() const {
  std::fflush(stdout);
  char buffer[1 << 16];  // a whole pipe
  const ssize_t count = read(stray_, buffer, sizeof buffer);
  return count > 0 ? std::string(buffer, count < 500 ? count : 500) : "";
}

}  // namespace glgate::os
