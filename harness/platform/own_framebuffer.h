#pragma once

#include "platform/platform.h"

namespace glgate {

// Gives the current context, which has no surface, a framebuffer object that stays bound for its
// lifetime. Where the driver cannot render to buffers of these sizes, it gets the next smaller
// ones. Throws Unavailable if no framebuffer is complete.
void BindOwnFramebuffer(Context& context, const Buffers& buffers);

}  // namespace glgate
