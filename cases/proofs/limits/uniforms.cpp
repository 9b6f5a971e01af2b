// An array of vec4s that fills a stage's uniforms, or a uniform block. Where it can be helped, the
// shaders have no other uniform and no literal, which many GPUs keep in the same storage.

#include <fmt/core.h>

#include "cases/proofs/limits/points.h"
#include "cases/proofs/limits/shaders.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

// The driver keeps several copies of a component, and a location for each vector.
constexpr double kComponentBytes = 256;
// GPUs with more vectors than this have loops, and keep literals elsewhere.
constexpr int kMaxUnrolled = 256;
// A block may have more vectors than one float can count.
constexpr int kBlockRow = 4096;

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

bool CanChooseIndex(const LiveContext& context, GLenum stage) {
  return stage == GL_VERTEX_SHADER || DialectOf(context).AtLeast(130, 300);
}

ProgramSource ChainSource(int vectors) {
  const std::string links =
      vectors <= kMaxUnrolled
          ? ForEachSlot(1, vectors, "  link = abs(slots[{0}] - link);")
          : fmt::format("  for (int i = 1; i < {}; ++i) link = abs(slots[i] - link);\n", vectors);
  return {.fragment = kBestPrecision + SlotArray(vectors) +
                      "void main() {\n  vec4 link = slots[0];\n" + links +
                      "  frag_color = link;\n}\n"};
}

Program UniformsProgram(const Trial& trial, GLenum stage) {
  trial.Reserve(trial.size * kComponentBytes);
  const int vectors = trial.size / 4;
  if (!CanChooseIndex(trial.context, stage)) return {trial.context, ChainSource(vectors)};
  return {trial.context, stage == GL_VERTEX_SHADER
                             ? VertexColoredPoints(SlotArray(vectors), "slots[int(datum.x)]")
                             : FragmentColoredPoints(SlotArray(vectors), "slots[int(where.x)]")};
}

// For old fragment shaders, which cannot choose an index. Each slot holds its own mark plus the
// one before, so subtracting along the array leaves the last mark if no slot is wrong. All values
// are multiples of 1/256 below 2, which even mediump holds exactly.
void ChainSlots(const Trial& trial, const Program& program) {
  const int vectors = trial.size / 4;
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

template <GLenum kStage>
void UseUniforms(const Trial& trial) {
  const Program program = UniformsProgram(trial, kStage);
  if (!CanChooseIndex(trial.context, kStage)) return ChainSlots(trial, program);
  SetSlots(trial.gl, program, MarkedVectors(trial.size / 4));
  ExpectMarkedPoints(trial.context, "vector", trial.size / 4, IndexDatum);
}

template <GLenum kStage>
void ExceedUniforms(const Trial& trial) {
  ExpectBuildFailure([&trial] { UniformsProgram(trial, kStage); });
}

Program BlockProgram(const Trial& trial) {
  // Ours, the driver's, and one on the way between them.
  trial.Reserve(3.0 * trial.size);
  ProgramSource source = VertexColoredPoints(
      fmt::format("layout(std140) uniform Block {{ vec4 slots[{}]; }};", trial.size / 16),
      fmt::format("slots[int(datum.y) * {} + int(datum.x)]", kBlockRow));
  if (!DialectOf(trial.context).AtLeast(140, 300)) {
    source.options.extension = "GL_ARB_uniform_buffer_object";
  }
  return {trial.context, source};
}

void UseUniformBlock(const Trial& trial) {
  const Gl& gl = trial.gl;
  const int vectors = trial.size / 16;
  const Program program = BlockProgram(trial);
  const GlObject buffer = NewBuffer(gl, GL_UNIFORM_BUFFER, MarkedVectors(vectors));
  CheckError(gl, "glBufferData");
  gl.UniformBlockBinding(program.id(), gl.GetUniformBlockIndex(program.id(), "Block"), 0);
  gl.BindBufferBase(GL_UNIFORM_BUFFER, 0, buffer.id);
  ExpectMarkedPoints(trial.context, "vector", vectors, [](int i) {
    const int row = i / kBlockRow;
    return Datum{static_cast<GLfloat>(i % kBlockRow), static_cast<GLfloat>(row), 0};
  });
}

void ExceedUniformBlock(const Trial& trial) {
  // Earlier versions say only that linking may fail.
  if (trial.context.AtLeast({4, 5}, {3, 1})) ExpectBuildFailure([&trial] { BlockProgram(trial); });
}

constexpr LimitProof kVertexUniforms{"GL_MAX_VERTEX_UNIFORM_COMPONENTS",
                                     UseUniforms<GL_VERTEX_SHADER>,
                                     ExceedUniforms<GL_VERTEX_SHADER>, 4};
constexpr LimitProof kFragmentUniforms{"GL_MAX_FRAGMENT_UNIFORM_COMPONENTS",
                                       UseUniforms<GL_FRAGMENT_SHADER>,
                                       ExceedUniforms<GL_FRAGMENT_SHADER>, 4};
constexpr LimitProof kUniformBlock{"GL_MAX_UNIFORM_BLOCK_SIZE", UseUniformBlock, ExceedUniformBlock,
                                   16};

}  // namespace

std::vector<Case> UniformProofs() {
  return {ProofOf<kVertexUniforms>(), ProofOf<kFragmentUniforms>(), ProofOf<kUniformBlock>()};
}

}  // namespace glgate
