#pragma once

#include <cstdint>

namespace glgate {

// A function's address, from what wglGetProcAddress and opengl32.dll's exports each give for it.
// Some drivers fail with 1, 2, 3 or -1 in place of null, and only the DLL has OpenGL 1.1.
inline void* WglAddress(void* from_driver, void* exported) {
  const auto value = reinterpret_cast<std::intptr_t>(from_driver);
  return value >= -1 && value <= 3 ? exported : from_driver;
}

}  // namespace glgate
