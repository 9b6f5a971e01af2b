#pragma once

#include "base/cleanup.h"
#include "platform/platform.h"

namespace glgate {

// A connection to the display server under an EGL display.
class NativeDisplay {
 public:
  virtual ~NativeDisplay() = default;

  // The native display argument of eglGetPlatformDisplayEXT.
  virtual void* Handle() = 0;

  // Creates a hidden window, and returns the argument for eglCreatePlatformWindowSurfaceEXT.
  virtual void* MakeWindow(int visual_id, Cleanup& owner) = 0;

  virtual DeviceInfo Inspect() = 0;
};

// These connect to the servers that DISPLAY and WAYLAND_DISPLAY name. Both throw Unavailable.
std::unique_ptr<NativeDisplay> ConnectToX11();
std::unique_ptr<NativeDisplay> ConnectToWayland();

}  // namespace glgate
