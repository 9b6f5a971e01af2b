#pragma once

#include "platform/platform.h"

namespace glgate {

struct FramebufferTrial {
  Outcome outcome;
  std::optional<PixelFormat> format;  // the one that worked
};

// Creates a context on a pixel format that has all of `wanted`, and asks GL what it got.
// Afterwards no context is current.
FramebufferTrial TryFramebuffer(Device& device, const RendererFacts& facts, ContextKind kind,
                                const Buffers& wanted);

}  // namespace glgate
