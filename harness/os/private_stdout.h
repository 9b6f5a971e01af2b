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

}  // namespace glgate::os
