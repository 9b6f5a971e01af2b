#pragma once

#include "probe/live_context.h"

namespace glgate {

// A copy of the context in whose table an extension's functions stand under their core names,
// where only the extension has them: framebuffer objects, multisampling, draw buffers and 3D
// textures. The rest of the toolkit expects such a table. The extensions must have been read.
LiveContext WithCoreNames(LiveContext context);

bool HasFramebufferObjects(const LiveContext& context);

// Multisample renderbuffers, and glBlitFramebuffer to resolve them.
bool HasMultisampleRenderbuffers(const LiveContext& context);

}  // namespace glgate
