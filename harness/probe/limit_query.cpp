#include "probe/limit_query.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace glgate {
namespace {

// No limit has this value, and every getter's type can hold it (a boolean holds its low byte).
constexpr int kSentinel = -0x5E4713;

// Calls `get` with an array of sentinels, and checks that it replaced `size` of them.
template <typename Element, typename Function, typename Get>
LimitAnswer Ask(const Gl& gl, Function function, std::string_view name, std::size_t size, Get get) {
  if (function == nullptr) return {{}, fmt::format("the driver lacks {}", name)};
  std::array<Element, 16> elements;  // room for a driver that writes too many
  elements.fill(static_cast<Element>(kSentinel));
  get(function, elements.data());
  if (const GLenum error = TakeError(gl); error != GL_NO_ERROR) {
    return {{}, fmt::format("{} raised {}", name, ErrorName(error))};
  }
  LimitAnswer answer;
  for (const Element element : std::span(elements).first(size)) {
    if (element == static_cast<Element>(kSentinel)) {
      return {{}, fmt::format("{} left its output unwritten", name)};
    }
    answer.value.emplace_back(element);
    if (!std::isfinite(answer.value.back().AsDouble())) {
      return {{}, fmt::format("{} gave no finite number", name)};
    }
  }
  return answer;
}

template <typename Element, typename Function>
LimitAnswer AskPlain(const Gl& gl, Function function, std::string_view name, const Limit& limit) {
  return Ask<Element>(gl, function, name, limit.size,
                      [&limit](Function get, Element* out) { get(limit.gl_enum, out); });
}

LimitAnswer Ask64(const LiveContext& context, const Limit& limit) {
  const Gl& gl = context.gl;
  if (!context.AtLeast({3, 2}, {3, 0}) && !context.Has("GL_ARB_sync")) {
    return AskPlain<GLint>(gl, gl.GetIntegerv, "glGetIntegerv", limit);
  }
  LimitAnswer answer = AskPlain<GLint64>(gl, gl.GetInteger64v, "glGetInteger64v", limit);
  if (limit.getter == Getter::kUint64) {
    for (Number& element : answer.value) element = static_cast<std::uint64_t>(element.AsInt64());
  }
  return answer;
}

LimitAnswer AskConvolution(const Gl& gl, const Limit& limit) {
  LimitAnswer least;
  for (const GLenum target : limit.query) {
    if (target == 0) break;
    LimitAnswer answer =
        Ask<GLint>(gl, gl.GetConvolutionParameteriv, "glGetConvolutionParameteriv", 1,
                   [&](auto get, GLint* out) { get(target, limit.gl_enum, out); });
    if (answer.value.empty()) return answer;
    if (least.value.empty() || answer.value[0] < least.value[0]) least = answer;
  }
  return least;
}

// The depth or stencil bits of the bound framebuffer, where glGet no longer has them.
LimitAnswer AskAttachment(const Gl& gl, const Limit& limit) {
  const bool depth = limit.gl_enum == GL_DEPTH_BITS;
  GLint framebuffer = 0;
  gl.GetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &framebuffer);
  const GLenum attachment = framebuffer == 0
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

bool HasBitsQueries(const LiveContext& context) { return context.Has(LimitNamed("GL_RED_BITS")); }

}  // namespace

LimitAnswer QueryLimit(const LiveContext& context, const Limit& limit) {
  const Gl& gl = context.gl;
  if (TakeError(gl) != GL_NO_ERROR) {
    if (const GLenum error = gl.GetError(); error != GL_NO_ERROR) {
      return {{}, "glGetError never clears: " + ErrorName(error)};
    }
  }
  switch (limit.getter) {
    case Getter::kInt:
      break;
    case Getter::kInt64:
    case Getter::kUint64:
      return Ask64(context, limit);
    case Getter::kFloat:
      return AskPlain<GLfloat>(gl, gl.GetFloatv, "glGetFloatv", limit);
    case Getter::kBool:
      return AskPlain<GLboolean>(gl, gl.GetBooleanv, "glGetBooleanv", limit);
    case Getter::kIndexed:
      return Ask<GLint>(gl, gl.GetIntegeri_v, "glGetIntegeri_v", limit.size,
                        [&limit](auto get, GLint* out) {
                          for (GLuint i = 0; i < limit.size; ++i) get(limit.gl_enum, i, out + i);
                        });
    case Getter::kAttachment:
      if (HasBitsQueries(context)) break;
      return AskAttachment(gl, limit);
    case Getter::kConvolution:
      return AskConvolution(gl, limit);
    case Getter::kPrecision:
      return Ask<GLint>(
          gl, gl.GetShaderPrecisionFormat, "glGetShaderPrecisionFormat", limit.size,
          [&limit](auto get, GLint* out) { get(limit.query[0], limit.query[1], out, out + 2); });
    case Getter::kCounter:
      return Ask<GLint>(gl, gl.GetQueryiv, "glGetQueryiv", 1, [&limit](auto get, GLint* out) {
        get(limit.query[0], GL_QUERY_COUNTER_BITS, out);
      });
  }
  return AskPlain<GLint>(gl, gl.GetIntegerv, "glGetIntegerv", limit);
}

void ReadLimit(LiveContext& context, const Limit& limit) {
  if (!context.Has(limit)) return;
  LimitAnswer answer = QueryLimit(context, limit);
  if (answer.value.empty()) {
    context.facts.failed[std::string(limit.name)] = {Verdict::kFail, std::move(answer.failure)};
  } else {
    context.facts.limits[&limit] = std::move(answer.value);
  }
}

}  // namespace glgate
