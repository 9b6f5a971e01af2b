#pragma once

#include <windows.h>

#include "base/cleanup.h"
#include "platform/platform.h"
#include "platform/system_library.h"

namespace glgate {

struct WglLibrary {
  explicit WglLibrary(const std::string& chosen) : opengl32({"opengl32.dll"}, chosen) {}

  SystemLibrary opengl32;
  HGLRC(WINAPI* CreateContext)(HDC) = opengl32.Need("wglCreateContext");
  BOOL(WINAPI* DeleteContext)(HGLRC) = opengl32.Need("wglDeleteContext");
  HGLRC(WINAPI* GetCurrentContext)() = opengl32.Need("wglGetCurrentContext");
  void*(WINAPI* GetDriverFunction)(const char*) = opengl32.Need("wglGetProcAddress");
  BOOL(WINAPI* MakeCurrent)(HDC, HGLRC) = opengl32.Need("wglMakeCurrent");
};

// A context on a hidden window of its own, since a window's pixel format can be set only once.
class WglContext : public Context {
 public:
  // A `format` of 0 lets ChoosePixelFormat pick one. `create` makes the context.
  WglContext(const WglLibrary& wgl, int format, const std::function<HGLRC(HDC)>& create,
             const std::string& request_text);

  void MakeCurrent() override;
  void* FindFunction(const char* name) override;

  HDC dc() const { return dc_; }

 private:
  void MakeWindow(int format);

  const WglLibrary& wgl_;
  HDC dc_ = nullptr;
  HGLRC context_ = nullptr;
  Cleanup cleanup_;
};

}  // namespace glgate
