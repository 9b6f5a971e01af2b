#pragma once

#include "platform/platform.h"

namespace glgate {

// Every device that EGL_EXT_device_enumeration lists; else ANGLE's back ends, if the library is
// ANGLE; else the surfaceless display; else the default one; else the render nodes, on GBM.
std::unique_ptr<Platform> OpenEgl(const std::string& library);

// Every DRM render node, through GBM.
std::unique_ptr<Platform> OpenEglGbm(const std::string& library);

// These have one device each: the renderer that EGL chooses for that kind of display.
std::unique_ptr<Platform> OpenEglSurfaceless(const std::string& library);
std::unique_ptr<Platform> OpenEglX11(const std::string& library);
std::unique_ptr<Platform> OpenEglWayland(const std::string& library);

}  // namespace glgate
