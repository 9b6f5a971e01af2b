#pragma once

#include "platform/cgl/cgl_library.h"
#include "platform/platform.h"

namespace glgate {

std::unique_ptr<Context> CreateCglContext(const CglLibrary& cgl, const CglRenderer& renderer,
                                          const ContextRequest& request);

// Only Cocoa can give a context a window, and core profiles have no pbuffers. So the current
// context gets a framebuffer object with these buffers, which stays bound for its lifetime.
void BindCglFramebuffer(const CglLibrary& cgl, const Buffers& buffers);

}  // namespace glgate
