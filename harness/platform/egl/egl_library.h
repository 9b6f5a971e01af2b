#pragma once

#include <glad/egl.h>

#include "model/extension_set.h"
#include "platform/system_library.h"

namespace glgate {

struct EglLibrary {
  explicit EglLibrary(const std::string& chosen)
      : library({"libEGL.so.1", "libEGL.so", "libEGL.dll", "libEGL.dylib"}, chosen) {}

  // "eglInitialize failed with EGL_NOT_INITIALIZED", for the call that has just failed.
  std::string Failure(std::string_view call) const;

  // Both results are empty if EGL has no device queries.
  ExtensionSet DeviceExtensions(EGLDeviceEXT device) const;
  std::string DeviceString(EGLDeviceEXT device, EGLint name) const;

  SystemLibrary library;
  PFNEGLBINDAPIPROC BindAPI = library.Need("eglBindAPI");
  PFNEGLCREATECONTEXTPROC CreateContext = library.Need("eglCreateContext");
  PFNEGLCREATEPBUFFERSURFACEPROC CreatePbufferSurface = library.Need("eglCreatePbufferSurface");
  PFNEGLCREATEWINDOWSURFACEPROC CreateWindowSurface = library.Need("eglCreateWindowSurface");
  PFNEGLDESTROYCONTEXTPROC DestroyContext = library.Need("eglDestroyContext");
  PFNEGLDESTROYSURFACEPROC DestroySurface = library.Need("eglDestroySurface");
  PFNEGLGETCONFIGATTRIBPROC GetConfigAttrib = library.Need("eglGetConfigAttrib");
  PFNEGLGETCONFIGSPROC GetConfigs = library.Need("eglGetConfigs");
  PFNEGLGETCURRENTCONTEXTPROC GetCurrentContext = library.Need("eglGetCurrentContext");
  PFNEGLGETDISPLAYPROC GetDisplay = library.Need("eglGetDisplay");
  PFNEGLGETERRORPROC GetError = library.Need("eglGetError");
  void*(GLAD_API_PTR* GetProcAddress)(const char*) = library.Need("eglGetProcAddress");
  PFNEGLINITIALIZEPROC Initialize = library.Need("eglInitialize");
  PFNEGLMAKECURRENTPROC MakeCurrent = library.Need("eglMakeCurrent");
  PFNEGLQUERYSTRINGPROC QueryString = library.Need("eglQueryString");
  PFNEGLTERMINATEPROC Terminate = library.Need("eglTerminate");

  ExtensionSet client_extensions = ReadClientExtensions();

  // Each of these is null if its extension is missing.
  PFNEGLGETPLATFORMDISPLAYEXTPROC GetPlatformDisplay =
      Extension("eglGetPlatformDisplayEXT", {"EGL_EXT_platform_base"});
  PFNEGLCREATEPLATFORMWINDOWSURFACEEXTPROC CreatePlatformWindowSurface =
      Extension("eglCreatePlatformWindowSurfaceEXT", {"EGL_EXT_platform_base"});
  PFNEGLQUERYDEVICESEXTPROC QueryDevices =
      Extension("eglQueryDevicesEXT", {"EGL_EXT_device_enumeration", "EGL_EXT_device_base"});
  PFNEGLQUERYDEVICESTRINGEXTPROC QueryDeviceString =
      Extension("eglQueryDeviceStringEXT", {"EGL_EXT_device_query", "EGL_EXT_device_base"});
  PFNEGLQUERYDISPLAYATTRIBEXTPROC QueryDisplayAttrib =
      Extension("eglQueryDisplayAttribEXT", {"EGL_EXT_device_query", "EGL_EXT_device_base"});

 private:
  ExtensionSet ReadClientExtensions() const;
  Address Extension(const char* function, std::initializer_list<const char*> any_of) const;
};

}  // namespace glgate
