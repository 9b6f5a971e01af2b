#pragma once

#include <cstdint>

namespace glgate {

// Chooses between the result of wglGetProcAddress and opengl32.dll's export. Some drivers return
// 1, 2, 3 or -1 instead of null, and only the DLL has the functions of OpenGL 1.1.
inline void* WglAddress(void* from_driver, void* exported) {
  const auto value = reinterpret_cast<std::intptr_t>(from_driver);
  return value >= -1 && value <= 3 ? exported : from_driver;
}

}  // namespace glgate
