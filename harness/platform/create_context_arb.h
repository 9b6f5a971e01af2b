// GLX_ARB_create_context and WGL_ARB_create_context work alike and share their enums.
#pragma once

#include "platform/platform.h"

namespace glgate {

// In both functions, `system` is "GLX" or "WGL".
bool OffersGles(std::string_view system, const ExtensionSet& extensions);

// The attributes for {glX,wgl}CreateContextAttribsARB; empty if the legacy creation call will
// do. Throws Unavailable if an extension that the request needs is missing.
std::vector<int> ArbContextAttributes(std::string_view system, const ExtensionSet& extensions,
                                      const ContextRequest& request);

}  // namespace glgate
