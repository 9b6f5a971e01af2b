#pragma once

#include "platform/platform.h"

namespace glgate {

// Creates a context on a pixel format that has all of `wanted`, and asks GL what it got.
// Afterwards no context is current.
Outcome TryFramebuffer(Device& device, const RendererFacts& facts, ContextKind kind,
                       const Buffers& wanted);

}  // namespace glgate
