#include "cases/proofs/limits/lookups.h"

#include <algorithm>

#include "base/fmt.h"
#include "cases/proofs/limits/points.h"
#include "cases/toolkit/errors.h"
#include "probe/limit_query.h"

namespace glgate {
namespace {

// The extension that a shader must enable to sample the target, or "".
std::string_view SamplerExtension(const LiveContext& context, GLenum target) {
  const Dialect dialect = DialectOf(context);
  std::string_view extension;
  if (target == GL_TEXTURE_3D && !dialect.AtLeast(110, 300)) extension = "GL_OES_texture_3D";
  if (target == GL_TEXTURE_2D_ARRAY && dialect.number < 130) extension = "GL_EXT_texture_array";
  if (target == GL_TEXTURE_RECTANGLE && dialect.number < 140)
    extension = "GL_ARB_texture_rectangle";
  if (!extension.empty() && !context.Has(extension)) {
    throw Unsupported(fmt::format("shaders cannot read such a texture without {}", extension));
  }
  return extension;
}

}  // namespace

Program LookupProgram(const LiveContext& context, GLenum target, std::string_view sampler,
                      std::string_view swizzle) {
  ProgramSource source = FragmentColoredPoints(
      fmt::format("uniform {} sampler{} image;", context.IsGles() ? "mediump" : "", sampler),
      fmt::format("1.0 - TEXTURE_{}(image, where.{})", sampler, swizzle));
  source.options.extension = SamplerExtension(context, target);
  return {context, source};
}

Segments DistinctSegments(const LiveContext& context, int texels) {
  if (context.AtLeast({1, 0}, {3, 0})) return {texels, texels};
  // Three bits of the mantissa are kept spare, for the rounding of the coordinate.
  const Numbers high = QueryLimit(context, LimitNamed("GL_FRAGMENT_SHADER_HIGH_FLOAT")).value;
  const std::int64_t bits = std::clamp<std::int64_t>(high.empty() ? 0 : high[2].AsInt64(), 10, 23);
  return {texels, std::min(texels, 1 << (bits - 3))};
}

}  // namespace glgate
