#pragma once

#include "model/format.h"
#include "probe/live_context.h"

namespace glgate {

// What the driver claims of a format that the context has: by its version, extensions and queries,
// by accepting a texture, and by a framebuffer's status. It draws nothing, and takes the context's
// recorded value if there is one.
FormatSupport TryFormat(const LiveContext& context, const Format& format);

}  // namespace glgate
