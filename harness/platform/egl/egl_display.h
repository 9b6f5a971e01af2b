#pragma once

#include "platform/egl/egl_library.h"
#include "platform/egl/native_display.h"
#include "platform/platform.h"

namespace glgate {

// An initialised display, with what both its device and its contexts need to know.
struct EglDisplay {
  const EglLibrary& egl;
  EGLDisplay handle = EGL_NO_DISPLAY;
  NativeDisplay* native = nullptr;  // null without a display server or GBM
  Version version;
  ExtensionSet extensions;  // client extensions and display extensions

  // 0 if the query fails.
  EGLint Attribute(EGLConfig config, EGLint name) const {
    EGLint value = 0;
    return egl.GetConfigAttrib(handle, config, name, &value) == EGL_TRUE ? value : 0;
  }

  // EGL_WINDOW_BIT or EGL_PBUFFER_BIT; 0 if we can create neither with this config.
  EGLint SurfaceTypeFor(EGLConfig config) const {
    const EGLint types = Attribute(config, EGL_SURFACE_TYPE);
    if (native != nullptr && (types & EGL_WINDOW_BIT) != 0) return EGL_WINDOW_BIT;
    return types & EGL_PBUFFER_BIT;
  }
};

// Initialises `display`, which may be the EGL_NO_DISPLAY of a call that has just failed.
// `device` is the one that the display was made from, or null if EGL chose.
std::unique_ptr<Device> StartEglDevice(const EglLibrary& egl, EGLDisplay display,
                                       EGLDeviceEXT device, NativeDisplay* native);

std::unique_ptr<Context> CreateEglContext(const EglDisplay& display, EGLConfig config,
                                          const ContextRequest& request);

}  // namespace glgate
