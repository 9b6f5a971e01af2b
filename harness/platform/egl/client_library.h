// Before EGL 1.5, eglGetProcAddress need not know the core functions of GL and GL ES. A library of
// their own exports them, and it must be from the same driver as libEGL.
#pragma once

#include <optional>

#include "model/api.h"
#include "os/library.h"
#include "platform/egl/egl_library.h"

namespace glgate {

// The library whose functions reach the current context, or nothing if those of eglGetProcAddress
// do. Throws LibraryMissing, naming the libraries that it tried, if no function reaches it.
std::optional<os::Library> FindClientLibrary(const EglLibrary& egl, Api api);

}  // namespace glgate
