// What a renderer is called, whether it is the same as another, and whether it is a CPU.
#pragma once

#include <string>
#include <string_view>

#include "model/facts.h"

namespace glgate {

// A name for tests: GL_RENDERER without the parts that change with a driver update. So "llvmpipe
// (LLVM 15.0.6, 256 bits)" is llvmpipe, and "GeForce GTX 560/PCIe/SSE2" geforce_gtx_560.
std::string RendererName(std::string_view gl_renderer);

// Whether the two agree in every driver string that both recorded. Renderers must also have the
// same platform and overriding variables, unless one of them did not start.
bool IsSameDriver(const ContextFacts& a, const ContextFacts& b);
bool IsSameDriver(const RendererFacts& a, const RendererFacts& b);

// Whether software_renderers.tsv knows it, on its own or inside a wrapper.
bool NamesSoftwareRenderer(std::string_view gl_renderer);

// Whether it is zink, virgl, D3D12 or SVGA3D, which pass their work on to another driver. Mesa can
// report them as software even if that other driver is a GPU's.
bool IsLayeredDriver(std::string_view gl_renderer);

// Whether it is a name that NVIDIA's own driver gives to a GPU.
bool NamesNvidiaGpu(std::string_view gl_renderer);

struct Acceleration {
  Truth accelerated = Truth::kUnknown;
  std::string reason;  // empty if `accelerated` is kYes
};

// The one definition of "software". A renderer is accelerated unless the table of names, a draw or
// its platform says otherwise. What the platform says of a layered driver does not count.
Acceleration AccelerationOf(const RendererFacts& renderer, const ContextFacts& context);

// The same for a whole renderer: kNo if any of its contexts is software.
Truth IsAccelerated(const RendererFacts& renderer);

}  // namespace glgate
