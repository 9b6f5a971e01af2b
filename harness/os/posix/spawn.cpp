#include "os/posix/spawn.h"

#include <sys/wait.h>

#include <string>
#include <system_error>

#include "os/posix/descriptor.h"

// Android has posix_spawnp only from API level 28.
#if defined(GLGATE_PORTABLE_CODE) || (defined(__ANDROID__) && __ANDROID_API__ < 28)
#define GLGATE_SPAWN_BY_FORK
#else
#include <spawn.h>
#endif

namespace glgate::os {
namespace {

#ifdef GLGATE_SPAWN_BY_FORK

// Runs after fork in a process with threads, so it must not allocate. Returns only on failure.
void BecomeProgram(char* const* arguments, char* const* environment, pid_t group,
                   const int (&standard_streams)[3]) {
  if (setpgid(0, group) != 0) return;
  for (int i = 0; i < 3; ++i) {
    // dup2 would leave a descriptor that already has the right number set to close on exec.
    if ((standard_streams[i] == i ? fcntl(i, F_SETFD, 0) : dup2(standard_streams[i], i)) < 0)
      return;
  }
  execvpe(arguments[0], arguments, environment);
}

// Returns 0 or an errno value.
int TrySpawn(pid_t& child, char* const* arguments, char* const* environment, pid_t group,
             const int (&standard_streams)[3]) {
  Pipe failure = MakePipe();  // a successful exec closes it with nothing written
  child = fork();
  if (child < 0) return errno;
  int error = 0;
  if (child == 0) {
    BecomeProgram(arguments, environment, group, standard_streams);
    error = errno;
    WriteAll(failure.writer.get(), {reinterpret_cast<const char*>(&error), sizeof error});
    _exit(127);
  }
  close(failure.writer.Release());
  while (read(failure.reader.get(), &error, sizeof error) < 0 && errno == EINTR) continue;
  while (error != 0 && waitpid(child, nullptr, 0) < 0 && errno == EINTR) continue;
  return error;
}

#else

// Returns 0 or an errno value.
int TrySpawn(pid_t& child, char* const* arguments, char* const* environment, pid_t group,
             const int (&standard_streams)[3]) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int i = 0; i < 3; ++i) posix_spawn_file_actions_adddup2(&actions, standard_streams[i], i);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  posix_spawnattr_setpgroup(&attributes, group);
  const int error =
      posix_spawnp(&child, arguments[0], &actions, &attributes, arguments, environment);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

#endif

}  // namespace

pid_t StartProgram(const std::vector<char*>& arguments, const std::vector<char*>& environment,
                   pid_t group, const int (&standard_streams)[3]) {
  if (arguments.front() == nullptr) {
    throw std::system_error(EINVAL, std::generic_category(), "cannot start an empty command");
  }
  pid_t child = -1;
  const int error = TrySpawn(child, arguments.data(), environment.data(), group, standard_streams);
  if (error != 0) {
    throw std::system_error(error, std::generic_category(),
                            std::string("cannot start ") + arguments.front());
  }
  return child;
}

}  // namespace glgate::os
