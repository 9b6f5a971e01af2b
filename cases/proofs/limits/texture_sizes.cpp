// Textures as long as advertised. Each axis gets a strip one texel thick, and every texel is
// sampled.

#include "cases/proofs/limits/lookups.h"
#include "cases/proofs/limits/points.h"
#include "cases/proofs/proof.h"
#include "cases/proofs/proofs.h"

namespace glgate {
namespace {

using Extent = std::array<int, 3>;

// What a texel of a strip may cost once the driver has padded it to whole tiles.
constexpr double kPaddedTexelBytes = 256;
constexpr double kPaddedSliceBytes = 4096;

struct TextureKind {
  GLenum target;
  std::string_view sampler;  // what follows "sampler" in GLSL
  std::string_view swizzle;  // the coordinates that it takes
  int first_axis;            // the limit bounds the axes from this one to the last in `swizzle`
  bool normalized = true;    // whether coordinates run from 0 to 1
};

std::string_view SpecifyingCall(const TextureKind& kind) {
  return kind.swizzle.size() == 2 ? "glTexImage2D" : "glTexImage3D";
}

// Makes the bound texture a strip along `axis`. `texels` may be null.
void SpecifyStrip(const Attempt& attempt, const TextureKind& kind, std::size_t axis,
                  const Rgba* texels) {
  Extent extent = {1, 1, 1};
  extent[axis] = attempt.size;
  const GLint format = RgbaFormat(attempt.context);
  if (kind.swizzle.size() == 2) {
    attempt.gl.TexImage2D(kind.target, 0, format, extent[0], extent[1], 0, GL_RGBA,
                          GL_UNSIGNED_BYTE, texels);
  } else {
    attempt.gl.TexImage3D(kind.target, 0, format, extent[0], extent[1], extent[2], 0, GL_RGBA,
                          GL_UNSIGNED_BYTE, texels);
  }
}

void UseStrips(const Attempt& attempt, const TextureKind& kind) {
  attempt.Reserve(attempt.size *
                  (kind.swizzle.size() == 2 ? kPaddedTexelBytes : kPaddedSliceBytes));
  const Program program = LookupProgram(attempt.context, kind.target, kind.sampler, kind.swizzle);
  const Segments segments = DistinctSegments(attempt.context, attempt.size);
  std::vector<Rgba> texels(attempt.size);
  for (std::size_t axis = kind.first_axis; axis < kind.swizzle.size(); ++axis) {
    const GlObject texture = NewTexture(attempt.gl, kind.target);
    const Marks marks = attempt.marks.For(axis);
    for (int i = 0; i < attempt.size; ++i) texels[i] = Inverted(marks[segments.Of(i)]);
    SpecifyStrip(attempt, kind, axis, texels.data());
    CheckError(attempt.gl, SpecifyingCall(kind));
    const std::string_view noun = std::array{"column", "row", "slice"}[axis];
    ExpectMarkedPoints(attempt.context, marks, noun, segments.count, [&](int segment) {
      PointInput where = {0.5, 0.5, 0.5};
      // GL rounds a layer coordinate to the nearest integer, but a texel coordinate down.
      const double center = kind.target == GL_TEXTURE_2D_ARRAY ? segment : segment + 0.5;
      where[axis] = kind.normalized ? segments.Center(segment) : static_cast<GLfloat>(center);
      return where;
    });
  }
}

void ExceedStrips(const Attempt& attempt, const TextureKind& kind) {
  if (!MustRefuseLargerTextures(attempt.context)) return;
  const GlObject texture = NewTexture(attempt.gl, kind.target);
  for (std::size_t axis = kind.first_axis; axis < kind.swizzle.size(); ++axis) {
    ExpectRefusal(attempt.gl, SpecifyingCall(kind), {GL_INVALID_VALUE},
                  [&] { SpecifyStrip(attempt, kind, axis, nullptr); });
  }
}

LimitProof StripProof(std::string_view limit, const TextureKind& kind,
                      const std::vector<Need>& needs = {}) {
  return {.limit = limit,
          .use = [kind](const Attempt& attempt) { UseStrips(attempt, kind); },
          .exceed = [kind](const Attempt& attempt) { ExceedStrips(attempt, kind); },
          .needs = DrawingNeeds(needs)};
}

}  // namespace

std::vector<Case> TextureSizeProofs() {
  return LimitProofCases({
      StripProof("GL_MAX_TEXTURE_SIZE", {GL_TEXTURE_2D, "2D", "xy", 0}),
      StripProof("GL_MAX_3D_TEXTURE_SIZE", {GL_TEXTURE_3D, "3D", "xyz", 0}),
      StripProof("GL_MAX_RECTANGLE_TEXTURE_SIZE", {GL_TEXTURE_RECTANGLE, "2DRect", "xy", 0, false},
                 {need::VersionOrExtension({3, 1}, kNever, "GL_ARB_texture_rectangle")}),
      StripProof("GL_MAX_ARRAY_TEXTURE_LAYERS", {GL_TEXTURE_2D_ARRAY, "2DArray", "xyz", 2, false},
                 {need::VersionOrExtension({3, 0}, {3, 0}, "GL_EXT_texture_array")}),
  });
}

}  // namespace glgate
