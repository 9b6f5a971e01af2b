// An array of vec4s that fills a stage's uniforms, or a uniform block. Many GPUs keep literals in
// the same storage as uniforms, so the shaders avoid them, and have no other uniform.

#include "base/fmt.h"
#include "cases/proofs/limits/points.h"
#include "cases/proofs/limits/shaders.h"
#include "cases/proofs/proof.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

// The driver keeps several copies of a component, and a location for each vector.
constexpr double kComponentBytes = 256;
// A GPU with more vectors than this can run a loop, and keeps its literals out of uniform storage.
constexpr int kMaxUnrolled = 256;
// A block may have more vectors than a float can index exactly, so the index is a row and a column.
constexpr int kBlockRow = 4096;

std::vector<Vec4> MarkedVectors(const Marks& marks, int count) {
  std::vector<Vec4> vectors(count);
  for (int i = 0; i < count; ++i) vectors[i] = ToVec4(marks[i]);
  return vectors;
}

void SetSlots(const Gl& gl, const Program& program, const std::vector<Vec4>& vectors) {
  gl.Uniform4fv(program.Uniform("slots"), static_cast<GLsizei>(vectors.size()), vectors[0].data());
  CheckError(gl, "glUniform4fv");
}

std::string SlotArray(int vectors) { return fmt::format("uniform vec4 slots[{}];\n", vectors); }

// The added half lets the index survive an imprecise interpolator.
PointInput IndexInput(int index) { return {static_cast<GLfloat>(index + 0.5), 0, 0}; }

bool CanIndexDynamically(const LiveContext& context, GLenum stage) {
  return stage == GL_VERTEX_SHADER || DialectOf(context).AtLeast(130, 300);
}

ProgramSource ChainSource(int vectors, bool unrolled) {
  std::string links;
  if (unrolled) {
    for (int i = 1; i < vectors; ++i) links += fmt::format("  link = abs(slots[{}] - link);\n", i);
  } else {
    links = fmt::format("  for (int i = 1; i < {}; ++i) link = abs(slots[i] - link);\n", vectors);
  }
  return {.fragment = kBestPrecision + SlotArray(vectors) +
                      "void main() {\n  vec4 link = slots[0];\n" + links +
                      "  frag_color = link;\n}\n"};
}

Program UniformsProgram(const Attempt& attempt, GLenum stage, int max_unrolled) {
  attempt.Reserve(attempt.size * kComponentBytes);
  const int vectors = attempt.size / 4;
  if (!CanIndexDynamically(attempt.context, stage))
    return {attempt.context, ChainSource(vectors, vectors <= max_unrolled)};
  return {attempt.context,
          stage == GL_VERTEX_SHADER
              ? VertexColoredPoints(SlotArray(vectors), "slots[int(point_input.x)]")
              : FragmentColoredPoints(SlotArray(vectors), "slots[int(where.x)]")};
}

// For old fragment shaders, which cannot index an array dynamically. Each slot holds its own mark
// plus the previous mark, so subtracting along the array leaves the last mark if no slot is wrong.
// All values are multiples of 1/256 below 2, which even mediump holds exactly.
void ChainSlots(const Attempt& attempt, const Program& program) {
  const int vectors = attempt.size / 4;
  std::vector<Vec4> sums(vectors);
  Rgba link{};
  for (int i = 0; i < vectors; ++i) {
    for (std::size_t channel = 0; channel < link.size(); ++channel) {
      // Values in the upper half keep abs() from making an error smaller.
      const int next = 128 + attempt.marks[i][channel] / 2;
      sums[i][channel] = static_cast<GLfloat>(link[channel] + next) / 256;
      link[channel] = static_cast<std::uint8_t>(next);
    }
  }
  SetSlots(attempt.gl, program, sums);
  const RenderTarget target(attempt.context, 1, 1);
  ExpectCleared(attempt.context, target.Read());
  FullScreenQuad(attempt.context).Draw();
  const Rgba color = target.Read().front();
  if (IsWrongColor(attempt.context, color, link))
    ThrowWrongColor("the colour made from every vector", color, link);
}

void UseUniforms(const Attempt& attempt, GLenum stage) {
  const Program program = UniformsProgram(attempt, stage, kMaxUnrolled);
  if (!CanIndexDynamically(attempt.context, stage)) return ChainSlots(attempt, program);
  SetSlots(attempt.gl, program, MarkedVectors(attempt.marks, attempt.size / 4));
  ExpectMarkedPoints(attempt.context, attempt.marks, "vector", attempt.size / 4, IndexInput);
}

void ExceedUniforms(const Attempt& attempt, GLenum stage) {
  // The shader keeps the form that worked at the limit, so only its size can be what is refused.
  ExpectBuildFailure([&] { UniformsProgram(attempt, stage, kMaxUnrolled + 1); });
}

Program BlockProgram(const Attempt& attempt) {
  // Up to three copies of the buffer exist at once: ours, the driver's and its staging copy.
  attempt.Reserve(3.0 * attempt.size);
  ProgramSource source = VertexColoredPoints(
      fmt::format("layout(std140) uniform Block {{ vec4 slots[{}]; }};", attempt.size / 16),
      fmt::format("slots[int(point_input.y) * {} + int(point_input.x)]", kBlockRow));
  if (!DialectOf(attempt.context).AtLeast(140, 300)) {
    source.options.extension = "GL_ARB_uniform_buffer_object";
  }
  return {attempt.context, source};
}

void UseUniformBlock(const Attempt& attempt) {
  const Gl& gl = attempt.gl;
  const int vectors = attempt.size / 16;
  const Program program = BlockProgram(attempt);
  const GlObject buffer = NewBuffer(gl, GL_UNIFORM_BUFFER, MarkedVectors(attempt.marks, vectors));
  CheckError(gl, "glBufferData");
  gl.UniformBlockBinding(program.id(), gl.GetUniformBlockIndex(program.id(), "Block"), 0);
  gl.BindBufferBase(GL_UNIFORM_BUFFER, 0, buffer.id);
  ExpectMarkedPoints(attempt.context, attempt.marks, "vector", vectors, [](int i) {
    const int row = i / kBlockRow;
    return PointInput{static_cast<GLfloat>(i % kBlockRow), static_cast<GLfloat>(row), 0};
  });
}

void ExceedUniformBlock(const Attempt& attempt) {
  // Earlier versions say only that linking may fail.
  if (attempt.context.AtLeast({4, 5}, {3, 1}))
    ExpectBuildFailure([&attempt] { BlockProgram(attempt); });
}

LimitProof UniformsProof(std::string_view limit, GLenum stage) {
  return {.limit = limit,
          .use = [stage](const Attempt& attempt) { UseUniforms(attempt, stage); },
          .exceed = [stage](const Attempt& attempt) { ExceedUniforms(attempt, stage); },
          .step = 4,
          .needs = DrawingNeeds()};
}

}  // namespace

std::vector<Case> UniformProofs() {
  return LimitProofCases({
      UniformsProof("GL_MAX_VERTEX_UNIFORM_COMPONENTS", GL_VERTEX_SHADER),
      UniformsProof("GL_MAX_FRAGMENT_UNIFORM_COMPONENTS", GL_FRAGMENT_SHADER),
      {.limit = "GL_MAX_UNIFORM_BLOCK_SIZE",
       .use = UseUniformBlock,
       .exceed = ExceedUniformBlock,
       .step = 16,
       .needs = DrawingNeeds()},
  });
}

}  // namespace glgate
