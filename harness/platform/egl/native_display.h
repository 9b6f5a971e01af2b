#pragma once

#include "base/cleanup.h"
#include "platform/platform.h"

namespace glgate {

// A connection to the display server under an EGL display.
class NativeDisplay {
 public:
  virtual ~NativeDisplay() = default;

  // As eglGetPlatformDisplayEXT takes it.
  virtual void* Handle() = 0;

  // A window that is never shown, as eglCreatePlatformWindowSurfaceEXT takes it.
  virtual void* MakeWindow(int visual_id, Cleanup& owner) = 0;

  virtual DeviceInfo Inspect() = 0;
};

// To the servers that DISPLAY and WAYLAND_DISPLAY name. Both throw Unavailable.
std::unique_ptr<NativeDisplay> ConnectToX11();
std::unique_ptr<NativeDisplay> ConnectToWayland();

}  // namespace glgate
