// The few Xlib calls that GLX and EGL need, declared here so that the build needs no X headers.
#pragma once

#include "base/cleanup.h"
#include "platform/platform.h"
#include "platform/system_library.h"

namespace glgate {

using XId = unsigned long;

// A connection to the server that DISPLAY names. Throws Unavailable.
class X11Display {
 public:
  X11Display();

  void* handle() const { return handle_; }
  int ScreenCount() const;
  int DefaultScreen() const;

  // A window that is never mapped.
  XId MakeWindow(int screen, XId visual_id, Cleanup& owner) const;

  // The properties are the screen's size and, with RandR 1.5, its monitors.
  DeviceInfo Inspect(int screen) const;

  void Free(void* data) const;

 private:
  XId Root(int screen) const;
  std::string Monitors(int screen) const;

  SystemLibrary xlib_;
  void* handle_ = nullptr;
  Cleanup cleanup_;
};

}  // namespace glgate
