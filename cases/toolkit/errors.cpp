#include "cases/toolkit/errors.h"

#include <string>

#include "base/fmt.h"

namespace glgate {
namespace {

void ThrowOnMissingCall(const Gl& gl) {
  if (const char* name = gl.TakeMissingCall()) {
    throw DriverFailure(fmt::format("the driver lacks {}", name));
  }
}

}  // namespace

void CheckError(const Gl& gl, std::string_view action) {
  ThrowOnMissingCall(gl);
  const GLenum error = TakeError(gl);
  if (error == GL_NO_ERROR) return;
  const std::string message = fmt::format("{} raised {}", action, ErrorName(error));
  if (error == GL_OUT_OF_MEMORY) throw OutOfMemory(message);
  throw DriverFailure(message);
}

void CheckForMissingFunctions(const Gl& gl, const std::function<void()>& work) {
  gl.TakeMissingCall();
  try {
    work();
  } catch (const std::runtime_error&) {
    ThrowOnMissingCall(gl);
    throw;
  }
  ThrowOnMissingCall(gl);
}

}  // namespace glgate
