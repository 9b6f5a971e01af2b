#pragma once

#include "platform/wgl/wgl_context.h"

namespace glgate {

struct WglFormats {
  std::vector<PixelFormat> formats;
  bool accelerated = false;
};

// The RGBA formats for windows. Windows lists those of its own software renderer after the
// driver's; they are another renderer's, so they count only where there is no driver.
WglFormats ReadWglFormats(WglContext& current, const ExtensionSet& extensions);

}  // namespace glgate
