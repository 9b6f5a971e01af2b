#pragma once

#include <string>
#include <string_view>

namespace glgate::os {

// Keeps this process's stdout for our own records. From then on, whatever a driver prints to
// stdout is set aside. Make one, before any driver is loaded.
class PrivateStdout {
 public:
  PrivateStdout();
  PrivateStdout(const PrivateStdout&) = delete;
  PrivateStdout& operator=(const PrivateStdout&) = delete;

  // False if it could not all be written.
  bool Write(std::string_view text) const;

  // The first 500 bytes that other code has printed to stdout since the previous call.
  std::string TakeStrayOutput() const;

 private:
  int records_ = -1;
  int stray_ = -1;
};

// Waits for more input on stdin, and returns it; empty at the end of input. It avoids stdio, whose
// lock would make a driver's exit() wait for ever in newer C libraries.
std::string ReadSomeInput();

}  // namespace glgate::os
