#pragma once

#include "platform/platform.h"

namespace glgate {

// Asks for each version from the newest down, since some drivers give exactly what is asked for.
// Throws Unavailable with the reason that the oldest was refused.
std::unique_ptr<Context> CreateHighestContext(Device& device, ContextKind kind,
                                              const std::optional<PixelFormat>& format);

}  // namespace glgate
