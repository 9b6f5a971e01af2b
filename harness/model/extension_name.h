// Extension names as people write them in files.
#pragma once

#include <string>
#include <string_view>

#include "model/api.h"

namespace glgate {

struct ExtensionName {
  // Both spellings are looked up, since some drivers leave the GL_ off their own names.
  std::string written;
  std::string canonical;  // the registry's spelling, or `written` if the registry lacks it
  bool registered = false;
};

// Matches exactly first, then without regard to case or a missing GL_.
ExtensionName ResolveExtensionName(std::string_view written);

// False only if the registry knows the extension and lists it for other APIs alone.
bool IsRegisteredFor(const ExtensionName& name, Api api);

// "EGL", "GLX" or "WGL" for an extension of a window system; empty for one of GL itself.
std::string_view WindowSystemOfExtension(std::string_view name);

// Whether EGL lists it for a device, rather than for a display or the client library.
bool IsEglDeviceExtension(std::string_view name);

}  // namespace glgate
