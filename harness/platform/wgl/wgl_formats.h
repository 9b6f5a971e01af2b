#pragma once

#include "platform/wgl/wgl_context.h"

namespace glgate {

struct WglFormats {
  std::vector<PixelFormat> formats;
  bool accelerated = false;
};

// The RGBA formats for windows. Windows lists those of its own software renderer after the
// driver's; these are returned only if the driver has none.
WglFormats ReadWglFormats(WglContext& current, const ExtensionSet& extensions);

}  // namespace glgate
