#pragma once

#include "base/cleanup.h"
#include "model/pixel_format.h"
#include "platform/cgl/cgl_library.h"

namespace glgate {

struct CglFormat {
  void* handle = nullptr;
  int virtual_screen = 0;  // the format's virtual screen that belongs to the renderer
  Buffers buffers;         // what that screen has, which may differ from the request
};

// Nothing if the renderer has no such format. A GPU is not allowed to fall back to software.
std::optional<CglFormat> ChooseCglFormat(const CglLibrary& cgl, const CglRenderer& renderer,
                                         CglProfile profile, const Buffers& wanted, Cleanup& owner);

// CGL cannot list formats, so these are its distinct answers to a grid of requests.
std::vector<PixelFormat> ListCglFormats(const CglLibrary& cgl, const CglRenderer& renderer);

}  // namespace glgate
