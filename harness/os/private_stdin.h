#pragma once

#include <string>

namespace glgate::os {

// Keeps this process's stdin for our own requests. From then on, a driver finds the null device
// there. Make one, before any driver is loaded.
//
// On Windows, a read that waits on a pipe also blocks every other call on that pipe. A DLL's C
// library inspects stdin while it loads, so LoadLibrary would hang while we wait for a request.
class PrivateStdin {
 public:
  PrivateStdin();
  PrivateStdin(const PrivateStdin&) = delete;
  PrivateStdin& operator=(const PrivateStdin&) = delete;

  // As ReadSomeInput, from what used to be stdin.
  std::string ReadSome() const;

 private:
  int requests_ = -1;
};

// Waits for more input on stdin, and returns it; empty at the end of input. It avoids stdio, whose
// lock would make a driver's exit() wait for ever in newer C libraries.
std::string ReadSomeInput();

}  // namespace glgate::os
