#pragma once

#include <sys/types.h>

#include "os/posix/descriptor.h"

namespace glgate::os {

// A process group that cannot outlive us. Its leader only waits for a pipe of ours to close and
// then kills the group, which works even after SIGKILL and needs no signal handler.
class ProcessGroup {
 public:
  ProcessGroup();
  ~ProcessGroup();

  pid_t id() const { return leader_; }
  void Kill() const;

 private:
  pid_t leader_ = -1;
  Descriptor lifeline_;
};

}  // namespace glgate::os
