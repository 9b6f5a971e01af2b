#include "model/renderer_identity.h"

#include <algorithm>

#include "base/text.h"
#include "base/utf8.h"

namespace glgate {
namespace {

constexpr std::string_view kSoftwareNames[] = {
#include "model/software_renderers.inc"
};

// "_word_word_", so that searching one in another finds whole words only.
std::string AsWords(std::string_view text) { return '_' + Identifier(Lower(text)) + '_'; }

bool PlatformSaysSoftware(const RendererFacts& renderer) {
  return renderer.accelerated == false &&
         !IsLayeredDriver(RendererString(renderer, kRendererQuery));
}

}  // namespace

std::string RendererName(std::string_view gl_renderer) {
  std::string text = Lower(gl_renderer);
  for (const std::string_view mark : {"(r)", "(tm)"}) {
    for (std::size_t at = 0; (at = text.find(mark, at)) != std::string::npos;) {
      text.replace(at, mark.size(), mark.size(), ' ');
    }
  }
  std::string_view name = Trim(text);
  for (const std::string_view prefix : {"gallium 0.4 on ", "mesa dri ", "mesa "}) {
    Consume(name, prefix);
  }
  // Versions of LLVM, the kernel and Vulkan, and the bus, all follow one of these.
  for (const std::string_view end : {"(", "/", ";", ",", " vulkan ", " opengl engine", " x86"}) {
    name = name.substr(0, name.find(end));
  }
  const std::string identifier = Identifier(name);
  return identifier.empty() ? "renderer" : identifier;
}

bool IsSameDriver(const ContextFacts& a, const ContextFacts& b) {
  const Values strings = StringsOf(a);
  return std::all_of(strings.begin(), strings.end(), [&b](const auto& entry) {
    const std::string* other = FindString(b, *entry.first);
    return other == nullptr || *other == std::get<std::string>(entry.second.value);
  });
}

bool IsSameDriver(const RendererFacts& a, const RendererFacts& b) {
  if (a.failed_to_start || b.failed_to_start) return true;
  if (a.platform != b.platform || a.overrides != b.overrides || a.draws != b.draws) return false;
  return std::all_of(a.contexts.begin(), a.contexts.end(), [&b](const ContextFacts& context) {
    const ContextFacts* other = FindContext(b, context.kind);
    return other == nullptr || IsSameDriver(context, *other);
  });
}

bool NamesSoftwareRenderer(std::string_view gl_renderer) {
  const std::string words = AsWords(gl_renderer);
  return std::any_of(std::begin(kSoftwareNames), std::end(kSoftwareNames),
                     [&words](std::string_view name) { return Contains(words, AsWords(name)); });
}

bool NamesNvidiaGpu(std::string_view gl_renderer) {
  constexpr std::string_view kWords[] = {"NVIDIA", "GeForce", "Quadro",     "Tesla",
                                         "/PCI",   "/AGP",    "/integrated"};
  return std::any_of(std::begin(kWords), std::end(kWords),
                     [gl_renderer](std::string_view word) { return Contains(gl_renderer, word); });
}

bool IsLayeredDriver(std::string_view gl_renderer) {
  const std::string name = RendererName(gl_renderer);
  return name == "zink" || name == "virgl" || name == "d3d12" || name == "svga3d";
}

Acceleration AccelerationOf(const RendererFacts& renderer, const ContextFacts& context) {
  const std::string* name = FindString(context, kRendererQuery);
  if (name != nullptr && NamesSoftwareRenderer(*name)) {
    return {Truth::kNo, PrintableLine(*name) + " draws on the CPU"};
  }
  if (PlatformSaysSoftware(renderer)) return {Truth::kNo, "its platform says that it is software"};
  const bool* draws_on_gpu = FindValue<bool>(context.values, kGpuQuery);
  if (draws_on_gpu != nullptr && !*draws_on_gpu) return {Truth::kNo, "a draw fell off the GPU"};
  if (name == nullptr) return {Truth::kUnknown, "GL_RENDERER was not recorded"};
  if (const NoAnswer* no_answer = FindNoAnswer(context, kGpuQuery))
    return {Truth::kUnknown, no_answer->reason};
  return {Truth::kYes, ""};
}

Truth IsAccelerated(const RendererFacts& renderer) {
  if (PlatformSaysSoftware(renderer)) return Truth::kNo;
  std::optional<Truth> all;
  for (const ContextFacts& context : renderer.contexts) {
    if (context.refused) continue;
    all = Both(all.value_or(Truth::kYes), AccelerationOf(renderer, context).accelerated);
  }
  return all.value_or(Truth::kUnknown);
}

}  // namespace glgate
