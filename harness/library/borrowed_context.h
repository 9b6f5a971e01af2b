#pragma once

#include "probe/live_context.h"

namespace glgate {

// The framebuffer that limits such as GL_DEPTH_BITS are read from.
enum class FramebufferToRead { kDefault, kBound };

// The strings, extensions, limits and formats of a context that someone else made current, whose
// state stays as it was. Throws Unavailable.
ContextFacts ReadBorrowedContext(const FunctionLoader& load, FramebufferToRead framebuffer);

}  // namespace glgate
