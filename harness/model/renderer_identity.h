// What a renderer is called, whether it is the same as another, and whether it is a CPU.
#pragma once

#include <string>
#include <string_view>

#include "model/facts.h"

namespace glgate {

// A name for tests, from GL_RENDERER less whatever changes with a driver update:
// "llvmpipe (LLVM 15.0.6, 256 bits)" is llvmpipe, "GeForce GTX 560/PCIe/SSE2" geforce_gtx_560.
std::string RendererName(std::string_view gl_renderer);

// Whether nothing that both recorded tells the two drivers apart.
bool IsSameDriver(const ContextFacts& a, const ContextFacts& b);
bool IsSameDriver(const RendererFacts& a, const RendererFacts& b);

// Whether software_renderers.tsv knows it, on its own or inside a wrapper.
bool NamesSoftwareRenderer(std::string_view gl_renderer);

struct Acceleration {
  Truth accelerated = Truth::kUnknown;
  std::string reason;  // unless kYes
};

// Accelerated unless the platform, the table of names or a draw says otherwise.
Acceleration AccelerationOf(const RendererFacts& renderer, const ContextFacts& context);

// Of all its contexts together: a CPU if any of them is.
Truth IsAccelerated(const RendererFacts& renderer);

}  // namespace glgate
