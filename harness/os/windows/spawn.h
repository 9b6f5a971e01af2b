#pragma once

#include <array>

#include "os/process.h"
#include "os/windows/win32.h"

namespace glgate::os {

struct Child {
  Handle job;  // closing it ends the process and all that it has started
  Handle process;
};

// `streams` become its stdin, stdout and stderr, and it inherits no other handle.
Child Spawn(const Command& command, std::array<HANDLE, 3> streams);

}  // namespace glgate::os
