// The exceptions that end work with the toolkit early. Each message is a clause for a person.
#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "probe/gl.h"

namespace glgate {

// The driver refused valid work, or did it wrong.
class DriverFailure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// GL_COMPILE_STATUS or GL_LINK_STATUS is false.
class BuildFailure : public DriverFailure {
 public:
  using DriverFailure::DriverFailure;
};

// The driver follows one of two readings of Khronos's documents, and programs rely on the other.
class DisputedBehavior : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The driver or glgate's own budget has too little memory. That is not a fault.
class OutOfMemory : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Another limit, or glgate itself, keeps a proof from using more than `max_size`. That is not a
// fault.
class OutOfReach : public std::runtime_error {
 public:
  OutOfReach(int max_size, const std::string& reason)
      : std::runtime_error(reason), max_size_(max_size) {}
  int max_size() const { return max_size_; }

 private:
  int max_size_;
};

// The context lacks something optional.
class Unsupported : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Throws OutOfMemory or DriverFailure if a GL error is pending or a missing function was called.
// `action` names what was just done.
void CheckError(const Gl& gl, std::string_view action);

// Runs `work`, and throws DriverFailure if it called a function that the driver lacks. That
// replaces whatever else `work` threw, which is then only a symptom.
void CheckForMissingFunctions(const Gl& gl, const std::function<void()>& work);

}  // namespace glgate
