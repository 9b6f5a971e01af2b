#include "platform/egl/egl_library.h"

#include "base/fmt.h"
#include "platform/common.h"

namespace glgate {

std::string EglLibrary::Failure(std::string_view call) const {
  static constexpr std::string_view kErrors[] = {
      "NOT_INITIALIZED", "BAD_ACCESS",        "BAD_ALLOC",           "BAD_ATTRIBUTE",
      "BAD_CONFIG",      "BAD_CONTEXT",       "BAD_CURRENT_SURFACE", "BAD_DISPLAY",
      "BAD_MATCH",       "BAD_NATIVE_PIXMAP", "BAD_NATIVE_WINDOW",   "BAD_PARAMETER",
      "BAD_SURFACE",     "CONTEXT_LOST"};
  const EGLint error = GetError();
  if (error == EGL_SUCCESS) return fmt::format("{} failed", call);
  if (error < EGL_NOT_INITIALIZED || error > EGL_CONTEXT_LOST) {
    return fmt::format("{} failed with error {:#x}", call, error);
  }
  return fmt::format("{} failed with EGL_{}", call, kErrors[error - EGL_NOT_INITIALIZED]);
}

ExtensionSet EglLibrary::DeviceExtensions(EGLDeviceEXT device) const {
  return ExtensionSet::Parse(DeviceString(device, EGL_EXTENSIONS));
}

std::string EglLibrary::DeviceString(EGLDeviceEXT device, EGLint name) const {
  return QueryDeviceString != nullptr ? TextOf(QueryDeviceString(device, name)) : "";
}

ExtensionSet EglLibrary::ReadClientExtensions() const {
  return ExtensionSet::Parse(TextOf(QueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS)));
}

Address EglLibrary::Extension(const char* function,
                              std::initializer_list<const char*> any_of) const {
  for (const char* extension : any_of) {
    if (client_extensions.Has(extension)) return {GetProcAddress(function)};
  }
  return {};
}

}  // namespace glgate
