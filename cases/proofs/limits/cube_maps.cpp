// A cube map's faces are square, so it cannot be a strip: all six are allocated whole, in the
// smallest format there is. Even faces have their last row marked, and odd ones their last column.

#include <fmt/core.h>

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

void SpecifyFace(const Trial& trial, GLenum target) {
  const FaceFormat format = SmallestFormat(trial.context);
  trial.gl.TexImage2D(target, 0, format.internal, trial.size, trial.size, 0, format.layout,
                      GL_UNSIGNED_BYTE, nullptr);
}

// A desktop driver may find the whole too large for this format, and say so through the proxy.
void AskProxy(const Trial& trial) {
  if (trial.context.IsGles()) return;
  SpecifyFace(trial, GL_PROXY_TEXTURE_CUBE_MAP);
  GLint width = 0;
  trial.gl.GetTexLevelParameteriv(GL_PROXY_TEXTURE_CUBE_MAP, 0, GL_TEXTURE_WIDTH, &width);
  CheckError(trial.gl, "asking the proxy");
  if (width == 0) throw OutOfMemory("the driver's proxy has no room for it");
}

void MarkEdge(const Trial& trial, int face, const Runs& runs) {
  const FaceFormat format = SmallestFormat(trial.context);
  const int thickness = (trial.size + runs.count - 1) / runs.count;
  const bool row = face % 2 == 0;
  const int width = row ? trial.size : thickness;
  const int height = row ? thickness : trial.size;
  std::vector<std::uint8_t> bytes;
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      const Rgba mark = Mark(face * runs.count + runs.Of(row ? x : y));
      bytes.insert(bytes.end(), mark.begin(), mark.begin() + format.channels);
    }
    bytes.resize((bytes.size() + 3) / 4 * 4);  // the default GL_UNPACK_ALIGNMENT
  }
  trial.gl.TexSubImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, trial.size - width,
                         trial.size - height, width, height, format.layout, GL_UNSIGNED_BYTE,
                         bytes.data());
  CheckError(trial.gl, "glTexSubImage2D");
}

// The spec's table of cube map face selection, read backwards.
Datum DirectionTo(int face, int run, const Runs& runs) {
  const GLfloat along = 2 * runs.Center(run) - 1;
  const GLfloat edge = 2 * runs.Center(runs.count - 1) - 1;
  const GLfloat s = face % 2 == 0 ? along : edge;
  const GLfloat t = face % 2 == 0 ? edge : along;
  const Datum directions[kFaces] = {{1, -t, -s}, {-1, -t, s}, {s, 1, t},
                                    {s, -1, -t}, {s, -t, 1},  {-s, -t, -1}};
  return directions[face];
}

void UseCubeMap(const Trial& trial) {
  const int channels = SmallestFormat(trial.context).channels;
  trial.Reserve(1.0 * trial.size * trial.size * kFaces * channels);
  const Program program = LookupProgram(trial.context, GL_TEXTURE_CUBE_MAP, "Cube", "xyz");
  AskProxy(trial);
  const GlObject texture = NewTexture(trial.gl, GL_TEXTURE_CUBE_MAP);
  for (int face = 0; face < kFaces; ++face) {
    SpecifyFace(trial, GL_TEXTURE_CUBE_MAP_POSITIVE_X + face);
    CheckError(trial.gl, "glTexImage2D");
  }
  const Runs runs = DistinctRuns(trial.context, trial.size);
  for (int face = 0; face < kFaces; ++face) MarkEdge(trial, face, runs);
  DrawPoints(
      trial.context, kFaces * runs.count,
      [&](int i) { return DirectionTo(i / runs.count, i % runs.count, runs); },
      [&](int i, const Rgba& color) {
        const Rgba expected = channels == 1 ? Rgba{Mark(i)[0], 0, 0, 255} : Mark(i);
        if (Resembles(color, expected)) return;
        ThrowWrongColor(
            fmt::format("texel {} on the edge of face {}", i % runs.count, i / runs.count), color,
            expected);
      });
}

void ExceedCubeMap(const Trial& trial) {
  if (!MustRefuseLargerTextures(trial.context)) return;
  const GlObject texture = NewTexture(trial.gl, GL_TEXTURE_CUBE_MAP);
  SpecifyFace(trial, GL_TEXTURE_CUBE_MAP_POSITIVE_X);
  ExpectRefusal(trial.gl, "glTexImage2D", {GL_INVALID_VALUE});
}

constexpr LimitProof kCubeMapSize{"GL_MAX_CUBE_MAP_TEXTURE_SIZE", UseCubeMap, ExceedCubeMap};

}  // namespace

std::vector<Case> CubeMapProofs() { return {ProofOf<kCubeMapSize>()}; }

}  // namespace glgate
