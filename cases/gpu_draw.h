#pragma once

#include "platform/platform.h"
#include "probe/live_context.h"

namespace glgate {

// Draws, and asks the platform whether the GPU did both halves of it. Nothing if it cannot tell.
std::optional<bool> DrawsOnGpu(const LiveContext& live, Context& context);

}  // namespace glgate
