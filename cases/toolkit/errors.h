// The three ways in which work with the toolkit ends early. Each message is a clause for a person.
#pragma once

#include <stdexcept>
#include <string_view>

#include "probe/gl.h"

namespace glgate {

// The driver refused valid work, or did it wrong.
class DriverFailure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// There is not enough memory, which is no fault of the driver's.
class OutOfMemory : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The context lacks something that it is free to lack.
class Unsupported : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Throws DriverFailure if a function that the driver lacks has been called since the last check.
void CheckNoMissingCall(const Gl& gl);

// Throws OutOfMemory or DriverFailure if a GL error is pending or a missing function was called.
// `action` names what was just done.
void CheckError(const Gl& gl, std::string_view action);

}  // namespace glgate
