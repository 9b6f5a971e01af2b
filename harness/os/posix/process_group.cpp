#include "os/posix/process_group.h"

#include <sys/syscall.h>
#include <sys/wait.h>

#include <algorithm>
#include <csignal>

namespace glgate::os {
namespace {

// Runs after fork in a process with threads, so it makes system calls only.
[[noreturn]] void LeadGroup(int lifeline, long descriptor_count) {
  if (setpgid(0, 0) != 0) _exit(1);
  dup2(lifeline, STDIN_FILENO);
  // Any pipe left open here would keep another group or a reader of our output waiting.
  bool closed = false;
  // An older Android kills an app that makes a system call which it does not know.
#if defined(SYS_close_range) && !defined(__ANDROID__)
  closed = syscall(SYS_close_range, 1U, ~0U, 0U) == 0;
#endif
  for (int descriptor = 1; !closed && descriptor < descriptor_count; ++descriptor) {
    close(descriptor);
  }
  char byte = 0;
  while (read(STDIN_FILENO, &byte, 1) < 0 && errno == EINTR) continue;
  kill(0, SIGKILL);
  _exit(1);
}

}  // namespace

ProcessGroup::ProcessGroup() {
  Pipe lifeline = MakePipe();
  const long descriptor_count = std::clamp(sysconf(_SC_OPEN_MAX), 256L, 65536L);
  // The leader starts with all signals blocked, so that it survives `killall glgate` long enough to
  // kill the group.
  sigset_t all;
  sigset_t previous;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &previous);
  leader_ = fork();
  if (leader_ == 0) LeadGroup(lifeline.reader.get(), descriptor_count);
  pthread_sigmask(SIG_SETMASK, &previous, nullptr);
  if (leader_ < 0) ThrowErrno("cannot start a process");
  setpgid(leader_, leader_);  // the leader does this too, so that neither has to run first
  lifeline_ = std::move(lifeline.writer);
}

ProcessGroup::~ProcessGroup() {
  Kill();
  while (waitpid(leader_, nullptr, 0) < 0 && errno == EINTR) continue;
}

void ProcessGroup::Kill() const { kill(-leader_, SIGKILL); }

}  // namespace glgate::os
