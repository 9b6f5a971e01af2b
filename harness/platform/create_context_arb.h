// GLX_ARB_create_context and WGL_ARB_create_context are one design, down to their enums.
#pragma once

#include "platform/platform.h"

namespace glgate {

// `system` is "GLX" or "WGL" in both.
bool OffersGles(std::string_view system, const ExtensionSet& extensions);

// The attributes for {glX,wgl}CreateContextAttribsARB; none for a request that the old function
// serves. Throws Unavailable if an extension that the request needs is missing.
std::vector<int> ArbContextAttributes(std::string_view system, const ExtensionSet& extensions,
                                      const ContextRequest& request);

}  // namespace glgate
