// GL is only ever called through a table, so a fake driver is just another table.
#pragma once

#include <optional>
#include <string>

#include "probe/gl_table.h"

namespace glgate {

// Empties the error queue and returns its first entry. A lost context's queue never empties, so
// this gives up after a while, and the next call reports that error again.
GLenum TakeError(const Gl& gl);

// "GL_INVALID_ENUM".
std::string ErrorName(GLenum error);

// A copy of a string from the driver, which may reuse its buffer. Nothing for NULL.
std::optional<std::string> CopyString(const GLubyte* text);

}  // namespace glgate
