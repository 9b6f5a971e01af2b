#pragma once

#include "platform/platform.h"
#include "probe/live_context.h"

namespace glgate {

// Draws, and asks the platform whether the GPU processed both the vertices and the fragments.
// Returns nothing if the platform cannot tell.
std::optional<bool> DrawsOnGpu(const LiveContext& live, Context& context);

}  // namespace glgate
