// An array of vec4s that fills a stage's uniforms, or a uniform block. Where it can be helped, the
// shaders have no other uniform and no literal, which many GPUs keep in the same storage.

#include <fmt/core.h>

#include "cases/proofs/points.h"
#include "cases/proofs/proofs.h"
#include "cases/proofs/shaders.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

// The driver keeps several copies of a component, and a location for each vector.
constexpr double kComponentBytes = 256;
// GPUs with more vectors than this have loops, and keep literals elsewhere.
constexpr int kMostUnrolled = 256;

std::vector<Vec4> MarkedVectors(int count) {
  std::vector<Vec4> vectors(count);
  for (int i = 0; i < count; ++i) vectors[i] = ToVec4(Mark(i));
  return vectors;
}

void SetSlots(const Gl& gl, const Program& program, const std::vector<Vec4>& vectors) {
  gl.Uniform4fv(program.Uniform("slots"), static_cast<GLsizei>(vectors.size()), vectors[0].data());
  CheckError(gl, "glUniform4fv");
}

std::string SlotArray(int vectors) { return fmt::format("uniform vec4 slots[{}];\n", vectors); }

// The half keeps an index whole through an imprecise interpolator.
Datum IndexDatum(int index) { return {static_cast<GLfloat>(index + 0.5), 0, 0}; }

void ReadEachSlot(const Trial& trial, const ProgramSource& source) {
  const Program program(trial.context, source);
  SetSlots(trial.gl, program, MarkedVectors(trial.size / 4));
  ExpectMarkedPoints(trial.context, "vector", trial.size / 4, IndexDatum);
}

// For old fragment shaders, which cannot choose an index. Each slot holds its own mark plus the
// one before, so subtracting along the array leaves the last mark if no slot is wrong. All values
// are multiples of 1/256 below 2, which even mediump holds exactly.
void ChainSlots(const Trial& trial) {
  const int vectors = trial.size / 4;
  const std::string links =
      vectors <= kMostUnrolled
          ? ForEachSlot(1, vectors, "  link = abs(slots[{0}] - link);")
          : fmt::format("  for (int i = 1; i < {}; ++i) link = abs(slots[i] - link);\n", vectors);
  const Program program(trial.context, {.fragment = kBestPrecision + SlotArray(vectors) +
                                                    "void main() {\n  vec4 link = slots[0];\n" +
                                                    links + "  frag_color = link;\n}\n"});
  std::vector<Vec4> sums(vectors);
  Rgba link{};
  for (int i = 0; i < vectors; ++i) {
    for (std::size_t channel = 0; channel < link.size(); ++channel) {
      // In the upper half, so that abs() cannot wear an error down.
      const int next = 128 + Mark(i)[channel] / 2;
      sums[i][channel] = static_cast<GLfloat>(link[channel] + next) / 256;
      link[channel] = static_cast<std::uint8_t>(next);
    }
  }
  SetSlots(trial.gl, program, sums);
  const RenderTarget target(trial.context, 1, 1);
  FullScreenQuad(trial.context).Draw();
  const Rgba color = target.Read().front();
  if (!Resembles(color, link)) ThrowWrongColor("the colour made from every vector", color, link);
}

void UseVertexUniforms(const Trial& trial) {
  trial.Reserve(trial.size * kComponentBytes);
  ReadEachSlot(trial, VertexColoredPoints(SlotArray(trial.size / 4), "slots[int(datum.x)]"));
}

void UseFragmentUniforms(const Trial& trial) {
  trial.Reserve(trial.size * kComponentBytes);
  if (!DialectOf(trial.context).AtLeast(130, 300)) return ChainSlots(trial);
  ReadEachSlot(trial, FragmentColoredPoints(SlotArray(trial.size / 4), "slots[int(where.x)]"));
}

void UseUniformBlock(const Trial& trial) {
  const Gl& gl = trial.gl;
  // Ours, the driver's, and one on the way between them.
  trial.Reserve(3.0 * trial.size);
  const int vectors = trial.size / 16;
  // A block may have more vectors than one float can count.
  constexpr int kRow = 4096;
  ProgramSource source = VertexColoredPoints(
      fmt::format("layout(std140) uniform Block {{ vec4 slots[{}]; }};", vectors),
      fmt::format("slots[int(datum.y) * {} + int(datum.x)]", kRow));
  if (!DialectOf(trial.context).AtLeast(140, 300)) {
    source.options.extension = "GL_ARB_uniform_buffer_object";
  }
  const Program program(trial.context, source);
  const GlObject buffer = NewBuffer(gl, GL_UNIFORM_BUFFER, MarkedVectors(vectors));
  CheckError(gl, "glBufferData");
  gl.UniformBlockBinding(program.id(), gl.GetUniformBlockIndex(program.id(), "Block"), 0);
  gl.BindBufferBase(GL_UNIFORM_BUFFER, 0, buffer.id);
  ExpectMarkedPoints(trial.context, "vector", vectors, [](int i) {
    const int row = i / kRow;
    return Datum{static_cast<GLfloat>(i % kRow), static_cast<GLfloat>(row), 0};
  });
}

// A linker may take more of any of these, if it can make them fit.
constexpr Claim kVertexUniforms{
    .limit = "GL_MAX_VERTEX_UNIFORM_COMPONENTS", .use = UseVertexUniforms, .step = 4};
constexpr Claim kFragmentUniforms{
    .limit = "GL_MAX_FRAGMENT_UNIFORM_COMPONENTS", .use = UseFragmentUniforms, .step = 4};
constexpr Claim kUniformBlock{
    .limit = "GL_MAX_UNIFORM_BLOCK_SIZE", .use = UseUniformBlock, .step = 16};

}  // namespace

std::vector<Case> UniformProofs() {
  return {ProofOf<kVertexUniforms>(), ProofOf<kFragmentUniforms>(), ProofOf<kUniformBlock>()};
}

}  // namespace glgate
