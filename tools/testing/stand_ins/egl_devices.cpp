// A libglvnd vendor library that presents Mesa's software device as several devices.
// EGL_STAND_IN lists their kinds, separated by commas:
//   gpu       has a DRM node, and calls itself "Acme GPU 100"
//   dead      a GPU that cannot be initialised
//   again     the previous GPU once more, which cannot be initialised, as Mesa lists NVIDIA's cards
//   crash     a GPU that crashes when asked about itself
//   fallback  a GPU that is given llvmpipe, as when Mesa has no driver for it
//   es1       a GPU whose display names OpenGL ES, and none of whose configs offers ES 2
//   windows_only   a GPU none of whose configs has pbuffers
//   cpu       the software device as it is
//   masked    the software device, with the GPU's name in place of the rasteriser's
//   zink      the software device, with zink on the GPU
// With no list, eglQueryDevicesEXT fails. A process can start only one device.

#include <glvnd/libeglabi.h>

#include <algorithm>
#include <cstdlib>

#include "base/text.h"
#include "os/environment.h"
#include "os/library.h"

namespace glgate::stand_in {
namespace {

struct PosedDevice {
  std::string kind;
  std::string node;
};

__EGLapiImports mesa_imports;
const __EGLapiExports* glvnd;
std::vector<PosedDevice> posed_devices;
PosedDevice* started_device;

template <typename Function>
Function* Mesa(Function* /*like*/, const char* name) {
  return reinterpret_cast<Function*>(mesa_imports.getProcAddress(name));
}

EGLBoolean QueryDevices(EGLint max_devices, EGLDeviceEXT* devices, EGLint* count) {
  if (posed_devices.empty()) return EGL_FALSE;
  *count = static_cast<EGLint>(posed_devices.size());
  if (devices == nullptr) return EGL_TRUE;
  *count = std::min(*count, max_devices);
  for (EGLint i = 0; i < *count; ++i) devices[i] = &posed_devices[i];
  return EGL_TRUE;
}

const char* QueryDeviceString(EGLDeviceEXT handle, EGLint name) {
  const auto& device = *static_cast<PosedDevice*>(handle);
  if (device.kind == "crash") std::abort();
  if (name == EGL_DRM_DEVICE_FILE_EXT) return device.node.c_str();
  if (name != EGL_EXTENSIONS) return "/dev/dri/renderD128";
  if (device.kind == "again") return "EGL_EXT_device_drm EGL_EXT_device_drm_render_node";
  const bool software = device.kind == "cpu" || device.kind == "masked" || device.kind == "zink";
  return software ? "EGL_MESA_device_software" : "EGL_EXT_device_drm";
}

EGLDisplay GetPlatformDisplay(EGLenum platform, void* handle, const EGLAttrib* attributes) {
  if (platform != EGL_PLATFORM_DEVICE_EXT) return EGL_NO_DISPLAY;
  started_device = static_cast<PosedDevice*>(handle);
  return mesa_imports.getPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, attributes);
}

EGLBoolean Initialize(EGLDisplay display, EGLint* major, EGLint* minor) {
  if (started_device->kind == "crash") std::abort();
  if (started_device->kind != "dead" && started_device->kind != "again") {
    return Mesa(Initialize, "eglInitialize")(display, major, minor);
  }
  glvnd->setEGLError(EGL_NOT_INITIALIZED);
  return EGL_FALSE;
}

EGLBoolean QueryDisplayAttrib(EGLDisplay /*display*/, EGLint /*name*/, EGLAttrib* device) {
  *device = reinterpret_cast<EGLAttrib>(started_device);
  return EGL_TRUE;
}

EGLBoolean GetConfigAttrib(EGLDisplay display, EGLConfig config, EGLint name, EGLint* value) {
  const EGLBoolean done = Mesa(GetConfigAttrib, "eglGetConfigAttrib")(display, config, name, value);
  if (name == EGL_RENDERABLE_TYPE && started_device->kind == "es1") {
    *value &= ~(EGL_OPENGL_ES2_BIT | EGL_OPENGL_ES3_BIT);
  }
  if (name == EGL_SURFACE_TYPE && started_device->kind == "windows_only") *value = EGL_WINDOW_BIT;
  return done;
}

const char* GetString(GLenum name) {
  const char* real = Mesa(GetString, "glGetString")(name);
  const std::string& kind = started_device->kind;
  if (name != GL_RENDERER || real == nullptr || kind == "cpu" || kind == "fallback") return real;
  const bool zink = kind == "zink" || std::string_view(real).starts_with("zink");
  return zink ? "zink (Acme GPU 100)" : "Acme GPU 100";
}

void* FindPosing(const char* function) {
  const std::string_view name = function;
  if (name == "eglQueryDevicesEXT") return reinterpret_cast<void*>(QueryDevices);
  if (name == "eglQueryDeviceStringEXT") return reinterpret_cast<void*>(QueryDeviceString);
  if (name == "eglQueryDisplayAttribEXT") return reinterpret_cast<void*>(QueryDisplayAttrib);
  if (name == "eglInitialize") return reinterpret_cast<void*>(Initialize);
  if (name == "eglGetConfigAttrib") return reinterpret_cast<void*>(GetConfigAttrib);
  if (name == "glGetString") return reinterpret_cast<void*>(GetString);
  return mesa_imports.getProcAddress(function);
}

}  // namespace

extern "C" [[gnu::visibility("default")]] EGLBoolean __egl_Main(uint32_t version,
                                                                const __EGLapiExports* exports,
                                                                __EGLvendorInfo* vendor,
                                                                __EGLapiImports* imports) {
  std::string error;
  void* const mesa_main =
      os::Library::Open("libEGL_mesa.so.0", error).value().Symbol(__EGL_MAIN_PROTO_NAME);
  if (reinterpret_cast<__PFNEGLMAINPROC>(mesa_main)(version, exports, vendor, imports) !=
      EGL_TRUE) {
    return EGL_FALSE;
  }
  glvnd = exports;
  mesa_imports = *imports;
  imports->getProcAddress = FindPosing;
  imports->getPlatformDisplay = GetPlatformDisplay;
  const std::string kinds = os::Variable("EGL_STAND_IN").value_or("");
  for (const std::string_view kind : Split(kinds, ",")) {
    const std::size_t card = posed_devices.size() - (kind == "again" ? 1 : 0);
    posed_devices.push_back({std::string(kind), "/dev/dri/card" + std::to_string(card)});
  }
  return EGL_TRUE;
}

}  // namespace glgate::stand_in
