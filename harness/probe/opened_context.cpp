#include "probe/opened_context.h"

#include "platform/highest_context.h"

namespace glgate {

OpenedContext OpenContext(Device& device, const RendererFacts& facts, ContextKind kind,
                          std::optional<PixelFormat> format) {
  if (!format && facts.pixel_formats) format = DeepestFormat(*facts.pixel_formats, ApiOf(kind));
  std::unique_ptr<Context> context = CreateHighestContext(device, kind, format);
  LiveContext live = AttachToContext(
      kind, [current = context.get()](const char* name) { return current->FindFunction(name); });
  return {std::move(context), std::move(live)};
}

}  // namespace glgate
