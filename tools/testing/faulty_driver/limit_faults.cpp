// Wrong answers from glGet and the other getters of limits.

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>

#include "faulty_driver/faults.h"
#include "faulty_driver/intercept.h"

namespace glgate::faulty {
namespace {

// The wrong answer that a query gives.
struct FalseValue {
  Numbers value;  // if empty, the query does not write its output
  bool error = false;
};

// Converts by the spec's rules, so that all the glGet functions agree on the wrong value.
template <typename Element>
Element Converted(Number number) {
  using Range = std::numeric_limits<Element>;
  if constexpr (std::is_same_v<Element, GLboolean>) {
    return number == 0 ? GL_FALSE : GL_TRUE;
  } else if constexpr (std::is_floating_point_v<Element>) {
    return static_cast<Element>(number.AsDouble());
  } else {
    if (!number.IsWhole()) number = std::round(number.AsDouble());
    return static_cast<Element>(std::clamp<GLint64>(number.AsInt64(), Range::min(), Range::max()));
  }
}

// Writes `count` elements of the reply to `out`, starting with element `first`.
template <typename Element>
void Write(const FalseValue& reply, Element* out, std::size_t first, std::size_t count) {
  if (reply.error) RaiseInvalidEnum();
  for (std::size_t i = 0; i < count && first + i < reply.value.size(); ++i) {
    out[i] = Converted<Element>(reply.value[first + i]);
  }
}

template <auto... Getters>
void ReplyThrough(GLenum wanted, const FalseValue& reply) {
  Intercept<Getters...>([=](const auto& real, GLenum name, auto* out) {
    if (name != wanted) return real(name, out);
    Write(reply, out, 0, reply.value.size());
  });
}

void ReplyToGet(GLenum name, const FalseValue& reply) {
  ReplyThrough<&Gl::GetBooleanv, &Gl::GetIntegerv, &Gl::GetInteger64v, &Gl::GetFloatv,
               &Gl::GetDoublev>(name, reply);
}

void ReplyToIndexed(const Limit& limit, const FalseValue& reply) {
  Intercept<&Gl::GetBooleani_v, &Gl::GetIntegeri_v, &Gl::GetInteger64i_v, &Gl::GetFloati_v,
            &Gl::GetDoublei_v>(
      [&limit, reply](const auto& real, GLenum name, GLuint index, auto* out) {
        if (name != limit.gl_enum || index >= limit.size) return real(name, index, out);
        Write(reply, out, index, 1);
      });
}

void ReplyToAttachment(const Limit& limit, const FalseValue& reply) {
  const GLenum size = limit.gl_enum == GL_DEPTH_BITS ? GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE
                                                     : GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE;
  Intercept<&Gl::GetFramebufferAttachmentParameteriv>(
      [=](const auto& real, GLenum target, GLenum attachment, GLenum name, GLint* out) {
        if (name != size) return real(target, attachment, name, out);
        Write(reply, out, 0, 1);
      });
}

void ReplyToConvolution(const Limit& limit, const FalseValue& reply) {
  Intercept<&Gl::GetConvolutionParameteriv, &Gl::GetConvolutionParameterfv>(
      [&limit, reply](const auto& real, GLenum target, GLenum name, auto* out) {
        if (name != limit.gl_enum) return real(target, name, out);
        Write(reply, out, 0, 1);
      });
}

void ReplyToPrecision(const Limit& limit, const FalseValue& reply) {
  Intercept<&Gl::GetShaderPrecisionFormat>([&limit, reply](const auto& real, GLenum shader,
                                                           GLenum type, GLint* range,
                                                           GLint* precision) {
    if (shader != limit.query[0] || type != limit.query[1]) {
      return real(shader, type, range, precision);
    }
    Write(reply, range, 0, 2);
    Write(reply, precision, 2, 1);
  });
}

void ReplyToCounter(const Limit& limit, const FalseValue& reply) {
  Intercept<&Gl::GetQueryiv>(
      [&limit, reply](const auto& real, GLenum target, GLenum name, GLint* out) {
        if (target != limit.query[0] || name != GL_QUERY_COUNTER_BITS)
          return real(target, name, out);
        Write(reply, out, 0, 1);
      });
}

void ReplyTo(const Limit& limit, const FalseValue& reply) {
  switch (limit.getter) {
    case Getter::kIndexed:
      return ReplyToIndexed(limit, reply);
    case Getter::kConvolution:
      return ReplyToConvolution(limit, reply);
    case Getter::kPrecision:
      return ReplyToPrecision(limit, reply);
    case Getter::kCounter:
      return ReplyToCounter(limit, reply);
    case Getter::kAttachment:
      ReplyToAttachment(limit, reply);
      [[fallthrough]];
    default:
      return ReplyToGet(limit.gl_enum, reply);
  }
}

void WrongLimit(Arguments& arguments) {
  do {
    const Limit& limit = arguments.TakeLimit();
    OverrideLimit(limit, arguments.TakeValueOf(limit));
  } while (!arguments.Empty());
}

void QueryError(Arguments& arguments) { ReplyTo(arguments.TakeLimit(), {.error = true}); }

void Unwritten(Arguments& arguments) { ReplyTo(arguments.TakeLimit(), {}); }

// Overrides integer state that is not a limit, such as GL_MAJOR_VERSION.
void WrongInteger(Arguments& arguments) {
  const GLenum name = arguments.TakeEnum();
  ReplyToGet(name, {{arguments.TakeNumber()}});
}

// Reports that there is no shader compiler. ES 2.0 allows that if there is a shader binary format.
void NoCompiler(Arguments& /*arguments*/) {
  ReplyToGet(GL_SHADER_COMPILER, {{GL_FALSE}});
  ReplyToGet(GL_NUM_SHADER_BINARY_FORMATS, {{1}});
  for (const Limit& limit : AllLimits()) {
    if (limit.getter == Getter::kPrecision) ReplyTo(limit, {.error = true});
  }
}

// One getter disagrees with the others.
void WrongGetter(Arguments& arguments) {
  const std::string getter = arguments.TakeWord();
  const Limit& limit = arguments.TakeLimit();
  const FalseValue reply{arguments.TakeValueOf(limit)};
  if (getter == "glGetBooleanv") return ReplyThrough<&Gl::GetBooleanv>(limit.gl_enum, reply);
  if (getter == "glGetIntegerv") return ReplyThrough<&Gl::GetIntegerv>(limit.gl_enum, reply);
  if (getter == "glGetInteger64v") return ReplyThrough<&Gl::GetInteger64v>(limit.gl_enum, reply);
  if (getter == "glGetFloatv") return ReplyThrough<&Gl::GetFloatv>(limit.gl_enum, reply);
  if (getter == "glGetDoublev") return ReplyThrough<&Gl::GetDoublev>(limit.gl_enum, reply);
  throw std::invalid_argument(getter + " is not one of the five glGet functions");
}

}  // namespace

void OverrideLimit(const Limit& limit, const Numbers& value) { ReplyTo(limit, {value}); }

std::vector<FaultKind> LimitFaults() {
  return {{"error:NAME", QueryError},
          {"getter:FUNCTION:NAME:VALUE[,VALUE...]", WrongGetter},
          {"integer:ENUM:VALUE", WrongInteger},
          {"limit:NAME:VALUE[,VALUE...][:NAME:VALUE...]", WrongLimit},
          {"no_compiler", NoCompiler},
          {"unwritten:NAME", Unwritten}};
}

}  // namespace glgate::faulty
