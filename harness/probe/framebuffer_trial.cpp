#include "probe/framebuffer_trial.h"

#include "base/fmt.h"
#include "probe/limit_query.h"
#include "probe/opened_context.h"

namespace glgate {
namespace {

// Drivers list hundreds of formats that differ in nothing that we ask about.
constexpr int kMaxFormatsTried = 8;

// A context without a surface draws to a framebuffer object, which may have had to make do with
// fewer colour bits than its pixel format has. Describes such a shortfall, or returns "".
std::string ShortfallInColor(const Gl& gl, const Buffers& wanted) {
  const LimitAnswer bound = QueryState(gl, {GL_FRAMEBUFFER_BINDING});
  if (bound.value.empty() || bound.value[0] == 0) return "";
  GLint renderbuffer = 0;
  gl.GetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0,
                                         GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, &renderbuffer);
  gl.BindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
  const auto bits_of = [&gl](GLenum channel) {
    GLint bits = 0;
    gl.GetRenderbufferParameteriv(GL_RENDERBUFFER, channel, &bits);
    return bits;
  };
  const int alpha = bits_of(GL_RENDERBUFFER_ALPHA_SIZE);
  const int color = alpha + bits_of(GL_RENDERBUFFER_RED_SIZE) +
                    bits_of(GL_RENDERBUFFER_GREEN_SIZE) + bits_of(GL_RENDERBUFFER_BLUE_SIZE);
  gl.BindRenderbuffer(GL_RENDERBUFFER, 0);
  if (color >= wanted.color && alpha >= wanted.alpha) return "";
  return fmt::format("its framebuffer object has color {}, alpha {}", color, alpha);
}

// Describes the first buffer that GL reports below `wanted`, or returns "".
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
  return ShortfallInColor(context.gl, wanted);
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
    } catch (const CannotTry& lack) {
      if (tried == 1) return {{.detail = lack.what()}};
      continue;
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
