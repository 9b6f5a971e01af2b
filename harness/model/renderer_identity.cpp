#include "model/renderer_identity.h"

#include <algorithm>

#include "base/text.h"

namespace glgate {
namespace {

constexpr std::string_view kSoftwareNames[] = {
#include "model/software_renderers.inc"
};

// "_word_word_", so that searching one in another finds whole words only.
std::string AsWords(std::string_view text) { return '_' + Identifier(Lower(text)) + '_'; }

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

bool NamesSoftwareRenderer(std::string_view gl_renderer) {
  const std::string words = AsWords(gl_renderer);
  return std::any_of(std::begin(kSoftwareNames), std::end(kSoftwareNames),
                     [&words](std::string_view name) { return Contains(words, AsWords(name)); });
}

Acceleration AccelerationOf(const RendererFacts& renderer, const ContextFacts& context) {
  const std::string* name = FindString(context, kRendererQuery);
  if (name != nullptr && NamesSoftwareRenderer(*name)) {
    return {Truth::kNo, *name + " draws on the CPU"};
  }
  if (renderer.accelerated == false) return {Truth::kNo, "its platform says that it is software"};
  if (context.draws_on_gpu == false) return {Truth::kNo, "a draw fell off the GPU"};
  if (name == nullptr) return {Truth::kUnknown, "GL_RENDERER was not recorded"};
  if (const NoAnswer* no_answer = FindNoAnswer(context, kGpuQuery))
    return {Truth::kUnknown, no_answer->reason};
  return {Truth::kYes, ""};
}

Truth IsAccelerated(const RendererFacts& renderer) {
  if (renderer.accelerated == false) return Truth::kNo;
  std::optional<Truth> all;
  for (const ContextFacts& context : renderer.contexts) {
    if (context.refused) continue;
    all = Both(all.value_or(Truth::kYes), AccelerationOf(renderer, context).accelerated);
  }
  return all.value_or(Truth::kUnknown);
}

}  // namespace glgate
