#pragma once

#include "base/cleanup.h"
#include "platform/platform.h"
#include "platform/system_library.h"

namespace glgate {

// What is under an EGL display: a connection to a display server, or a GBM device.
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

// The library with the GBM that `egl` works with. Throws Unavailable.
SystemLibrary GbmLibraryFor(const SystemLibrary& egl);

// What is known of a render node, such as "renderD128", without opening it.
DeviceInfo InspectRenderNode(const std::string& node);

// Creates a GBM device on that node, which loads its driver. Throws Unavailable.
std::unique_ptr<NativeDisplay> ConnectToGbm(const SystemLibrary& gbm, const std::string& node);

}  // namespace glgate
