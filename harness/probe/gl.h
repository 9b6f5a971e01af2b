// GL is only ever called through a table, so a fake driver is just another table.
#pragma once

#include <glad/gl.h>

#include <functional>
#include <optional>
#include <string>

namespace glgate {

using Gl = GladGLContext;

// Gives a function's address, or null.
using FunctionLoader = std::function<void*(const char* name)>;

// Loads every function of the table that `load` has, and calls none. Some loaders have an address
// for any name, so go by the context's version and extensions, not by the table or its flags.
Gl LoadGl(const FunctionLoader& load);

// Empties the error queue and returns its first entry. Gives up on a queue that never empties, as
// a lost context's does not; the next call then reports that error again.
GLenum TakeError(const Gl& gl);

// "GL_INVALID_ENUM".
std::string ErrorName(GLenum error);

// A copy of a string from the driver, which may reuse its buffer. Nothing for NULL.
std::optional<std::string> CopyString(const GLubyte* text);

}  // namespace glgate
