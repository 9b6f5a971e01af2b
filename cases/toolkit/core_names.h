#pragma once

#include "probe/live_context.h"

namespace glgate {

// A copy of the context whose core function names call an extension's functions where the version
// lacks the core ones. It covers framebuffer objects, multisampling, draw buffers and 3D textures.
// The rest of the toolkit expects such a context. The extensions must have been read.
LiveContext WithCoreNames(LiveContext context);

bool HasFramebufferObjects(const LiveContext& context);

}  // namespace glgate
