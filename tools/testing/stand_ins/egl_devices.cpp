// A libglvnd vendor library that presents Mesa's software device as several devices.
// EGL_STAND_IN lists their kinds, separated by commas:
//   gpu     has a DRM node, and calls itself "Acme GPU 100"
//   dead    a GPU that cannot be initialised
//   crash   a GPU that crashes when asked about itself
//   cpu     the software device as it is
//   masked  the software device, under the GPU's name
// A process can start only one of them.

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
  *count = static_cast<EGLint>(posed_devices.size());
  if (devices == nullptr) return EGL_TRUE;
  *count = std::min(*count, max_devices);
  for (EGLint i = 0; i < *count; ++i) devices[i] = &posed_devices[i];
  return EGL_TRUE;
}

const char* QueryDeviceString(EGLDeviceEXT handle, EGLint name) {
  const auto& device = *static_cast<PosedDevice*>(handle);
  if (device.kind == "crash") std::abort();
  if (name != EGL_EXTENSIONS) return device.node.c_str();
  const bool software = device.kind == "cpu" || device.kind == "masked";
  return software ? "EGL_MESA_device_software" : "EGL_EXT_device_drm";
}

EGLDisplay GetPlatformDisplay(EGLenum platform, void* handle, const EGLAttrib* attributes) {
  if (platform != EGL_PLATFORM_DEVICE_EXT) return EGL_NO_DISPLAY;
  started_device = static_cast<PosedDevice*>(handle);
  return mesa_imports.getPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, attributes);
}

EGLBoolean Initialize(EGLDisplay display, EGLint* major, EGLint* minor) {
  if (started_device->kind == "crash") std::abort();
  if (started_device->kind != "dead")
    return Mesa(Initialize, "eglInitialize")(display, major, minor);
  glvnd->setEGLError(EGL_NOT_INITIALIZED);
  return EGL_FALSE;
}

EGLBoolean QueryDisplayAttrib(EGLDisplay /*display*/, EGLint /*name*/, EGLAttrib* device) {
  *device = reinterpret_cast<EGLAttrib>(started_device);
  return EGL_TRUE;
}

const char* GetString(GLenum name) {
  if (name == GL_RENDERER && started_device->kind != "cpu") return "Acme GPU 100";
  return Mesa(GetString, "glGetString")(name);
}

void* FindPosing(const char* function) {
  const std::string_view name = function;
  if (name == "eglQueryDevicesEXT") return reinterpret_cast<void*>(QueryDevices);
  if (name == "eglQueryDeviceStringEXT") return reinterpret_cast<void*>(QueryDeviceString);
  if (name == "eglQueryDisplayAttribEXT") return reinterpret_cast<void*>(QueryDisplayAttrib);
  if (name == "eglInitialize") return reinterpret_cast<void*>(Initialize);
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
    posed_devices.push_back({std::string(kind), "card" + std::to_string(posed_devices.size())});
  }
  return EGL_TRUE;
}

}  // namespace glgate::stand_in
