#include "probe/framebuffer_trial.h"

#include "base/fmt.h"
#include "probe/limit_query.h"
#include "probe/opened_context.h"

namespace glgate {
namespace {

// Drivers list hundreds of formats that differ in nothing that we ask about.
constexpr int kMaxFormatsTried = 8;

// Describes the first of depth, stencil and samples that GL reports below `wanted`, or returns "".
std::string ShortfallInGl(const LiveContext& context, const Buffers& wanted) {
  for (const auto& [name, min] : {std::pair("GL_DEPTH_BITS", wanted.depth),
                                  {"GL_STENCIL_BITS", wanted.stencil},
                                  {"GL_SAMPLES", wanted.samples > 1 ? wanted.samples : 0}}) {
    const Limit& limit = LimitNamed(name);
    if (min == 0 || !context.Has(limit)) continue;
    const LimitAnswer answer = QueryLimit(context, limit);
    if (answer.value.empty()) return fmt::format("{}: {}", name, answer.failure);
    if (answer.value[0] < min) return fmt::format("{} is {}", name, ValueText(answer.value));
  }
  return "";
}

}  // namespace

FramebufferTrial TryFramebuffer(Device& device, const RendererFacts& facts, ContextKind kind,
                                const Buffers& wanted) {
  Outcome failure{.verdict = Verdict::kFail, .found = "no pixel format that works"};
  if (!facts.pixel_formats) return {failure};
  int tried = 0;
  for (const PixelFormat& format : NearestFormats(*facts.pixel_formats, ApiOf(kind), wanted)) {
    if (Shortfalls(format.buffers, wanted) > 0 || ++tried > kMaxFormatsTried) break;
    std::string reason;
    try {
      OpenedContext opened = OpenContext(device, facts, kind, format);
      ReadExtensions(opened.live);
      reason = ShortfallInGl(opened.live, wanted);
    } catch (const Unavailable& refusal) {
      reason = refusal.what();
    }
    if (reason.empty())
      return {{.verdict = Verdict::kPass, .found = BuffersText(format.buffers)}, format};
    if (tried == 1) {
      failure.detail = fmt::format("the nearest has {}, but when created: {}",
                                   BuffersText(format.buffers), reason);
    }
  }
  return {failure};
}

}  // namespace glgate
