#include "probe/limit_query.h"

namespace glgate {
namespace {

LimitAnswer AskConvolution(const Gl& gl, const Limit& limit) {
  LimitAnswer smallest;
  for (const GLenum target : limit.query) {
    if (target == 0) break;
    LimitAnswer answer =
        Ask<GLint>(gl, gl.GetConvolutionParameteriv, "glGetConvolutionParameteriv", 1,
                   [&](auto get, GLint* out) { get(target, limit.gl_enum, out); });
    if (answer.value.empty()) return answer;
    if (smallest.value.empty() || answer.value[0] < smallest.value[0]) smallest = answer;
  }
  return smallest;
}

// The depth or stencil bits of the bound framebuffer, where glGet no longer has them.
LimitAnswer AskAttachment(const Gl& gl, const Limit& limit) {
  const bool depth = limit.gl_enum == GL_DEPTH_BITS;
  LimitAnswer framebuffer = QueryState(gl, {GL_DRAW_FRAMEBUFFER_BINDING});
  if (framebuffer.value.empty()) return framebuffer;
  const GLenum attachment = framebuffer.value[0] == 0
                                ? (depth ? GL_DEPTH : GL_STENCIL)
                                : (depth ? GL_DEPTH_ATTACHMENT : GL_STENCIL_ATTACHMENT);
  const auto ask = [&](GLenum parameter) {
    return Ask<GLint>(
        gl, gl.GetFramebufferAttachmentParameteriv, "glGetFramebufferAttachmentParameteriv", 1,
        [&](auto get, GLint* out) { get(GL_DRAW_FRAMEBUFFER, attachment, parameter, out); });
  };
  // Asking for the size of an attachment that is not there is an error.
  LimitAnswer type = ask(GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE);
  if (type.value.empty()) return type;
  if (type.value[0] == GL_NONE) return {{0}, ""};
  return ask(depth ? GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE : GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE);
}

LimitAnswer AskPrecision(const LiveContext& context, const Limit& limit) {
  const Gl& gl = context.gl;
  // ES 2.0 may do without a compiler, and must then refuse this query.
  if (!context.AtLeast({}, {3, 0}) &&
      QueryState(gl, {GL_SHADER_COMPILER, StateType::kBoolean}).value == Numbers{0}) {
    return {Numbers(limit.size), ""};
  }
  return Ask<GLint>(
      gl, gl.GetShaderPrecisionFormat, "glGetShaderPrecisionFormat", limit.size,
      [&limit](auto get, GLint* out) { get(limit.query[0], limit.query[1], out, out + 2); });
}

LimitAnswer AskCounter(const LiveContext& context, const Limit& limit) {
  // ES 3.0 has a glGetQueryiv of its own, which knows nothing of counter bits.
  const Gl& gl = context.gl;
  const auto function = context.IsGles()                  ? gl.GetQueryivEXT
                        : context.version < Version{1, 5} ? gl.GetQueryivARB
                                                          : gl.GetQueryiv;
  return Ask<GLint>(gl, function, function.name(), 1, [&limit](auto get, GLint* out) {
    get(limit.query[0], GL_QUERY_COUNTER_BITS, out);
  });
}

}  // namespace

std::optional<StateQuery> StateQueryFor(const LiveContext& context, const Limit& limit) {
  StateQuery query{.name = limit.gl_enum, .size = limit.size};
  switch (limit.getter) {
    case Getter::kInt:
      break;
    case Getter::kInt64:
    case Getter::kUint64:
      if (HasGetter(context, {.type = StateType::kInteger64})) query.type = StateType::kInteger64;
      break;
    case Getter::kFloat:
      query.type = StateType::kFloat;
      break;
    case Getter::kBool:
      query.type = StateType::kBoolean;
      break;
    case Getter::kIndexed:
      query.indexed = true;
      break;
    case Getter::kAttachment:
      if (context.Has(LimitNamed("GL_RED_BITS"))) break;
      return std::nullopt;
    case Getter::kConvolution:
    case Getter::kPrecision:
    case Getter::kCounter:
    case Getter::kList:
    case Getter::kString:
    case Getter::kExtensions:
    case Getter::kTestDraw:
    case Getter::kFormat:
    case Getter::kPlatform:
      return std::nullopt;
  }
  return query;
}

LimitAnswer QueryLimit(const LiveContext& context, const Limit& limit) {
  if (const std::optional<StateQuery> query = StateQueryFor(context, limit)) {
    LimitAnswer answer = QueryState(context.gl, *query);
    if (limit.getter == Getter::kUint64) {
      for (Number& element : answer.value) element = static_cast<std::uint64_t>(element.AsInt64());
    }
    return answer;
  }
  if (limit.getter == Getter::kAttachment) return AskAttachment(context.gl, limit);
  if (limit.getter == Getter::kConvolution) return AskConvolution(context.gl, limit);
  if (limit.getter == Getter::kPrecision) return AskPrecision(context, limit);
  return AskCounter(context, limit);
}

}  // namespace glgate
