#pragma once

#include "platform/platform.h"
#include "probe/live_context.h"

namespace glgate {

struct OpenedContext {
  std::unique_ptr<Context> context;
  LiveContext live;
};

// The device's highest context of this kind, current and attached, on `format` or else on its
// deepest format. `facts` is the device's description. Throws Unavailable.
OpenedContext OpenContext(Device& device, const RendererFacts& facts, ContextKind kind,
                          std::optional<PixelFormat> format = std::nullopt);

}  // namespace glgate
