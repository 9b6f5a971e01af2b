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

  // The start of what others printed since the previous call.
  std::string TakeStrayOutput() const;

 private:
  int records_ = -1;
  int stray_ = -1;
};

// Waits for what stdin has next; empty at its end. Unlike stdio it holds no lock, for which a
// driver's exit() would wait for ever in newer C libraries.
std::string ReadSomeInput();

}  // namespace glgate::os
