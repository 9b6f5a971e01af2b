#include "cases/toolkit/errors.h"

#include <fmt/core.h>

namespace glgate {

void CheckNoMissingCall(const Gl& gl) {
  if (const char* name = gl.TakeMissingCall()) {
    throw DriverFailure(fmt::format("the driver lacks {}", name));
  }
}

void CheckError(const Gl& gl, std::string_view action) {
  CheckNoMissingCall(gl);
  const GLenum error = TakeError(gl);
  if (error == GL_NO_ERROR) return;
  const std::string message = fmt::format("{} raised {}", action, ErrorName(error));
  if (error == GL_OUT_OF_MEMORY) throw OutOfMemory(message);
  throw DriverFailure(message);
}

}  // namespace glgate
