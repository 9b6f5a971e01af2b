#include "os/private_stdin.h"

#include "os/posix/descriptor.h"

namespace glgate::os {
namespace {

std::string ReadSomeFrom(int descriptor) {
  char buffer[1 << 14];
  ssize_t count = 0;
  do {
    count = read(descriptor, buffer, sizeof buffer);
  } while (count < 0 && errno == EINTR);
  return count > 0 ? std::string(buffer, count) : "";
}

}  // namespace

PrivateStdin::PrivateStdin() : requests_(fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3)) {
  if (requests_ < 0) ThrowErrno("cannot set stdin aside");
  const Descriptor null(open("/dev/null", O_RDONLY | O_CLOEXEC));
  if (!null || dup2(null.get(), STDIN_FILENO) < 0) ThrowErrno("cannot put /dev/null on stdin");
}

std::string PrivateStdin::ReadSome() const { return ReadSomeFrom(requests_); }

std::string ReadSomeInput() { return ReadSomeFrom(STDIN_FILENO); }

}  // namespace glgate::os
