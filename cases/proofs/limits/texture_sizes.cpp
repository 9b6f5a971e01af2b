// Textures as long as advertised. There is a strip for each axis, and every texel is looked up.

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
  std::string_view sampler;
  std::string_view swizzle;
  int first_axis;  // the limit bounds the axes from this one to the last in `swizzle`
  bool normalized = true;
};

constexpr TextureKind kPlain{GL_TEXTURE_2D, "2D", "xy", 0};
constexpr TextureKind kVolume{GL_TEXTURE_3D, "3D", "xyz", 0};
constexpr TextureKind kRectangle{GL_TEXTURE_RECTANGLE, "2DRect", "xy", 0, false};
constexpr TextureKind kLayered{GL_TEXTURE_2D_ARRAY, "2DArray", "xyz", 2, false};

// For a strip along `axis`. `texels` may be null.
std::string_view SpecifyStrip(const Trial& trial, const TextureKind& kind, std::size_t axis,
                              const Rgba* texels) {
  Extent extent = {1, 1, 1};
  extent[axis] = trial.size;
  const GLint format = RgbaFormat(trial.context);
  if (kind.swizzle.size() == 2) {
    trial.gl.TexImage2D(kind.target, 0, format, extent[0], extent[1], 0, GL_RGBA, GL_UNSIGNED_BYTE,
                        texels);
    return "glTexImage2D";
  }
  trial.gl.TexImage3D(kind.target, 0, format, extent[0], extent[1], extent[2], 0, GL_RGBA,
                      GL_UNSIGNED_BYTE, texels);
  return "glTexImage3D";
}

template <const TextureKind& kKind>
void UseStrips(const Trial& trial) {
  trial.Reserve(trial.size * (kKind.swizzle.size() == 2 ? kPaddedTexelBytes : kPaddedSliceBytes));
  const Program program = LookupProgram(trial.context, kKind.target, kKind.sampler, kKind.swizzle);
  const Runs runs = DistinctRuns(trial.context, trial.size);
  std::vector<Rgba> texels(trial.size);
  for (int i = 0; i < trial.size; ++i) texels[i] = Mark(runs.Of(i));

  for (std::size_t axis = kKind.first_axis; axis < kKind.swizzle.size(); ++axis) {
    const GlObject texture = NewTexture(trial.gl, kKind.target);
    CheckError(trial.gl, SpecifyStrip(trial, kKind, axis, texels.data()));
    const std::string_view noun = std::array{"column", "row", "slice"}[axis];
    ExpectMarkedPoints(trial.context, noun, runs.count, [&](int run) {
      Datum where = {0.5, 0.5, 0.5};
      // A layer's coordinate is rounded to the nearest, and a texel's down.
      const double center = kKind.target == GL_TEXTURE_2D_ARRAY ? run : run + 0.5;
      where[axis] = kKind.normalized ? runs.Center(run) : static_cast<GLfloat>(center);
      return where;
    });
  }
}

template <const TextureKind& kKind>
void ExceedStrips(const Trial& trial) {
  if (!MustRefuseLargerTextures(trial.context)) return;
  const GlObject texture = NewTexture(trial.gl, kKind.target);
  for (std::size_t axis = kKind.first_axis; axis < kKind.swizzle.size(); ++axis) {
    ExpectRefusal(trial.gl, SpecifyStrip(trial, kKind, axis, nullptr), {GL_INVALID_VALUE});
  }
}

template <const TextureKind& kKind>
constexpr LimitProof StripClaim(std::string_view limit) {
  return {limit, UseStrips<kKind>, ExceedStrips<kKind>};
}

constexpr LimitProof kTextureSize = StripClaim<kPlain>("GL_MAX_TEXTURE_SIZE");
constexpr LimitProof kVolumeSize = StripClaim<kVolume>("GL_MAX_3D_TEXTURE_SIZE");
constexpr LimitProof kRectangleSize = StripClaim<kRectangle>("GL_MAX_RECTANGLE_TEXTURE_SIZE");
constexpr LimitProof kLayers = StripClaim<kLayered>("GL_MAX_ARRAY_TEXTURE_LAYERS");

}  // namespace

std::vector<Case> TextureSizeProofs() {
  return {ProofOf<kTextureSize>(), ProofOf<kVolumeSize>(), ProofOf<kRectangleSize>(),
          ProofOf<kLayers>()};
}

}  // namespace glgate
