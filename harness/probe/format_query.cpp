#include "probe/format_query.h"

#include <algorithm>

#include "base/fmt.h"

namespace glgate {
namespace {

// A longer list is taken for garbage. Real drivers have fewer than ten counts.
constexpr int kMaxSampleCounts = 64;

// A query that fails denies nothing. contract/format_queries reports it.
bool Denies(const LiveContext& context, const Format& format, GLenum name,
            GLenum target = GL_TEXTURE_2D) {
  return HasFormatQueries(context) &&
         QueryFormat(context.gl, target, format, name).value == Numbers{GL_NONE};
}

Truth RendersWithoutTrying(const LiveContext& context, const Format& format, GLenum target) {
  const FormatLayout& layout = LayoutOf(format);
  if (layout.IsCompressed() || Denies(context, format, GL_FRAMEBUFFER_RENDERABLE, target))
    return Truth::kNo;
  if (HasFormatQueries(context) || IsPromised(context.facts, format, Promise::kRender))
    return Truth::kYes;
  // ES 3.0 says of each sized format whether it renders. Only that extension leaves it open.
  const bool is_settled =
      context.AtLeast(kNever, {3, 0}) && layout.is_sized &&
      !(layout.type == GL_HALF_FLOAT && context.Has("GL_EXT_color_buffer_half_float"));
  return is_settled ? Truth::kNo : Truth::kUnknown;
}

}  // namespace

bool HasSampleCountQuery(const LiveContext& context) {
  return context.AtLeast({4, 2}, {3, 0}) || context.Has("GL_ARB_internalformat_query");
}

bool HasFormatQueries(const LiveContext& context) {
  return context.AtLeast({4, 3}, kNever) || context.Has("GL_ARB_internalformat_query2");
}

LimitAnswer QueryFormat(const Gl& gl, GLenum target, const Format& format, GLenum name,
                        std::size_t size) {
  return Ask<GLint>(gl, gl.GetInternalformativ, "glGetInternalformativ", size,
                    [&](auto get, GLint* values) {
                      get(target, format.gl_enum, name, static_cast<GLsizei>(size), values);
                    });
}

LimitAnswer QuerySampleCounts(const Gl& gl, GLenum target, const Format& format) {
  LimitAnswer count = QueryFormat(gl, target, format, GL_NUM_SAMPLE_COUNTS);
  if (count.value.empty()) return count;
  const std::int64_t length = count.value[0].AsInt64();
  if (length == 0) return {};
  if (length < 0 || length > kMaxSampleCounts)
    return {.failure = fmt::format("GL_NUM_SAMPLE_COUNTS is {}", length)};
  return QueryFormat(gl, target, format, GL_SAMPLES, length);
}

FormatSupport ClaimedSupport(const LiveContext& context, const Format& format,
                             std::optional<bool> renders) {
  const auto claims = [&](Promise promise, GLenum query) {
    return IsPromised(context.facts, format, promise) && !Denies(context, format, query);
  };
  FormatSupport support;
  Abilities& abilities = support.abilities;
  const bool samples = claims(Promise::kSample, GL_INTERNALFORMAT_SUPPORTED);
  abilities.Set(Ability::kSample, samples);
  abilities.Set(Ability::kFilter, samples && claims(Promise::kFilter, GL_FILTER));
  abilities.Set(Ability::kStore, samples && claims(Promise::kStore, GL_SHADER_IMAGE_STORE));

  const Truth render =
      renders ? Known(*renders)
              : RendersWithoutTrying(context, format, samples ? GL_TEXTURE_2D : GL_RENDERBUFFER);
  if (render == Truth::kNo) return support;
  Abilities& drawing = render == Truth::kYes ? abilities : support.unknown;
  drawing.Set(Ability::kRender);
  drawing.Set(Ability::kBlend, claims(Promise::kBlend, GL_FRAMEBUFFER_BLEND));

  // An unsized format is for textures only.
  if (!LayoutOf(format).is_sized) return support;
  support.unknown.Set(Ability::kSamples);
  if (render == Truth::kYes && HasSampleCountQuery(context)) {
    std::vector<int> counts;
    const LimitAnswer listed = QuerySampleCounts(context.gl, GL_RENDERBUFFER, format);
    for (const Number count : listed.value) {
      counts.push_back(static_cast<int>(count.AsInt64()));
    }
    support.SetSampleCounts(std::move(counts));
  }
  return support;
}

}  // namespace glgate
