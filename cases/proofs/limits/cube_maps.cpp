// A cube map's faces are square, so a thin strip will not do: all six are allocated whole, in the
// smallest format there is. Even faces get marks along their last row, and odd ones along their
// last column.

#include "base/fmt.h"
#include "cases/proofs/limits/lookups.h"
#include "cases/proofs/limits/points.h"
#include "cases/proofs/proof.h"
#include "cases/proofs/proofs.h"

namespace glgate {
namespace {

constexpr int kFaces = 6;

struct FaceFormat {
  GLint internal;
  GLenum layout;
  int channels;
};

FaceFormat SmallestFormat(const LiveContext& context) {
  if (context.AtLeast({3, 0}, {3, 0})) return {GL_R8, GL_RED, 1};
  return {RgbaFormat(context), GL_RGBA, 4};
}

void SpecifyFace(const Attempt& attempt, GLenum target) {
  const FaceFormat format = SmallestFormat(attempt.context);
  attempt.gl.TexImage2D(target, 0, format.internal, attempt.size, attempt.size, 0, format.layout,
                        GL_UNSIGNED_BYTE, nullptr);
}

// A desktop driver may have too little memory for all six faces, and say so through the proxy.
void AskProxy(const Attempt& attempt) {
  if (attempt.context.IsGles()) return;
  SpecifyFace(attempt, GL_PROXY_TEXTURE_CUBE_MAP);
  GLint width = 0;
  attempt.gl.GetTexLevelParameteriv(GL_PROXY_TEXTURE_CUBE_MAP, 0, GL_TEXTURE_WIDTH, &width);
  CheckError(attempt.gl, "querying the proxy texture");
  if (width == 0) throw OutOfMemory("the driver's proxy texture says that it does not fit");
}

void MarkEdge(const Attempt& attempt, int face, const Segments& segments) {
  const FaceFormat format = SmallestFormat(attempt.context);
  const int thickness = (attempt.size + segments.count - 1) / segments.count;
  const bool row = face % 2 == 0;
  const int width = row ? attempt.size : thickness;
  const int height = row ? thickness : attempt.size;
  std::vector<std::uint8_t> bytes;
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      const Rgba texel = Inverted(attempt.marks[face * segments.count + segments.Of(row ? x : y)]);
      bytes.insert(bytes.end(), texel.begin(), texel.begin() + format.channels);
    }
    bytes.resize((bytes.size() + 3) / 4 * 4);  // the default GL_UNPACK_ALIGNMENT
  }
  attempt.gl.TexSubImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, attempt.size - width,
                           attempt.size - height, width, height, format.layout, GL_UNSIGNED_BYTE,
                           bytes.data());
  CheckError(attempt.gl, "glTexSubImage2D");
}

// The direction that selects this part of the face's marked edge. It inverts the spec's table of
// cube map face selection.
PointInput DirectionTo(int face, int segment, const Segments& segments) {
  const GLfloat along = 2 * segments.Center(segment) - 1;
  const GLfloat edge = 2 * segments.Center(segments.count - 1) - 1;
  const GLfloat s = face % 2 == 0 ? along : edge;
  const GLfloat t = face % 2 == 0 ? edge : along;
  const PointInput directions[kFaces] = {{1, -t, -s}, {-1, -t, s}, {s, 1, t},
                                         {s, -1, -t}, {s, -t, 1},  {-s, -t, -1}};
  return directions[face];
}

void UseCubeMap(const Attempt& attempt) {
  const int channels = SmallestFormat(attempt.context).channels;
  attempt.Reserve(1.0 * attempt.size * attempt.size * kFaces * channels);
  const Program program = LookupProgram(attempt.context, GL_TEXTURE_CUBE_MAP, "Cube", "xyz");
  AskProxy(attempt);
  const GlObject texture = NewTexture(attempt.gl, GL_TEXTURE_CUBE_MAP);
  for (int face = 0; face < kFaces; ++face) {
    SpecifyFace(attempt, GL_TEXTURE_CUBE_MAP_POSITIVE_X + face);
    CheckError(attempt.gl, "glTexImage2D");
  }
  const Segments segments = DistinctSegments(attempt.context, attempt.size);
  for (int face = 0; face < kFaces; ++face) MarkEdge(attempt, face, segments);
  DrawPoints(
      attempt.context, kFaces * segments.count,
      [&](int i) { return DirectionTo(i / segments.count, i % segments.count, segments); },
      [&](int i, const Rgba& color) {
        const Rgba mark = attempt.marks[i];
        // A GL_R8 texel reads as (r, 0, 0, 1), which the shader inverts.
        const Rgba expected = channels == 1 ? Rgba{mark[0], 255, 255, 0} : mark;
        if (!IsWrongColor(attempt.context, color, expected)) return;
        ThrowWrongColor(
            fmt::format("texel {} on the edge of face {}", i % segments.count, i / segments.count),
            color, expected);
      });
}

void ExceedCubeMap(const Attempt& attempt) {
  if (!MustRefuseLargerTextures(attempt.context)) return;
  const GlObject texture = NewTexture(attempt.gl, GL_TEXTURE_CUBE_MAP);
  ExpectRefusal(attempt.gl, "glTexImage2D", {GL_INVALID_VALUE},
                [&attempt] { SpecifyFace(attempt, GL_TEXTURE_CUBE_MAP_POSITIVE_X); });
}

}  // namespace

std::vector<Case> CubeMapProofs() {
  return LimitProofCases({{.limit = "GL_MAX_CUBE_MAP_TEXTURE_SIZE",
                           .use = UseCubeMap,
                           .exceed = ExceedCubeMap,
                           .needs = DrawingNeeds()}});
}

}  // namespace glgate
