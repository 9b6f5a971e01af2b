#pragma once

#include <sys/types.h>

#include <vector>

namespace glgate::os {

// Starts a program in the process group `group`, and returns its ID. Both lists end with a null
// pointer, and the first argument is looked up on our own PATH. Throws std::system_error if the
// program cannot be started.
pid_t StartProgram(const std::vector<char*>& arguments, const std::vector<char*>& environment,
                   pid_t group, const int (&standard_streams)[3]);

}  // namespace glgate::os
