// One work group as large as advertised, in which each invocation adds its number to its own
// word of a buffer.

#include <algorithm>
#include <cstring>

#include "base/fmt.h"
#include "cases/proofs/proof.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/program.h"

namespace glgate {
namespace {

using GroupShape = std::array<int, 3>;

// An invocation needs registers and a stack besides the word that it writes.
constexpr double kInvocationBytes = 1024;

Program NumberingProgram(const LiveContext& context, const GroupShape& shape) {
  // The GLSL version string may promise less than the context's version does.
  const bool built_in = DialectOf(context).AtLeast(430, 310);
  if (!DialectOf(context).AtLeast(330, 310)) throw Unsupported("glgate's shader needs GLSL 3.30");
  if (!built_in && !context.Has("GL_ARB_shader_storage_buffer_object")) {
    throw Unsupported("the context has no shader storage buffers to show a result in");
  }
  return Program::Compute(
      context,
      fmt::format(R"({3}
layout(local_size_x = {0}, local_size_y = {1}, local_size_z = {2}) in;
layout(std430) buffer Words {{ uint words[]; }};
void main() {{
  uvec3 id = gl_LocalInvocationID;
  words[gl_LocalInvocationIndex] += 1u + id.x + {0}u * (id.y + {1}u * id.z);
}}
)",
                  shape[0], shape[1], shape[2],
                  built_in ? "" : "#extension GL_ARB_shader_storage_buffer_object : enable"));
}

// Throws DriverFailure unless word i of the bound buffer is `start + i * increase`. The message
// starts with `when`.
void ExpectWords(const Attempt& attempt, GLuint start, GLuint increase, std::string_view when) {
  const Gl& gl = attempt.gl;
  std::vector<GLuint> words(attempt.size);
  const std::size_t bytes = words.size() * sizeof(GLuint);
  const void* const mapped = gl.MapBufferRange(GL_SHADER_STORAGE_BUFFER, 0,
                                               static_cast<GLsizeiptr>(bytes), GL_MAP_READ_BIT);
  CheckError(gl, "glMapBufferRange");
  if (mapped == nullptr) throw DriverFailure("glMapBufferRange returned NULL");
  std::memcpy(words.data(), mapped, bytes);
  gl.UnmapBuffer(GL_SHADER_STORAGE_BUFFER);
  if (!attempt.context.draws) return;
  for (GLuint i = 0; i < words.size(); ++i) {
    const GLuint expected = start + i * increase;
    if (words[i] == expected) continue;
    throw DriverFailure(
        fmt::format("{} the word of invocation {} is {}, not {}", when, i, words[i], expected));
  }
}

void RunGroup(const Attempt& attempt, const GroupShape& shape) {
  const Gl& gl = attempt.gl;
  const Program program = NumberingProgram(attempt.context, shape);
  // The words start from a mark, so that an earlier attempt's buffer cannot pass for this one's.
  const Rgba mark = attempt.marks[0];
  const GLuint start = mark[0] << 16 | mark[1] << 8 | mark[2];
  const GlObject buffer =
      NewBuffer(gl, GL_SHADER_STORAGE_BUFFER, std::vector<GLuint>(attempt.size, start));
  ExpectWords(attempt, start, 0, "before the dispatch,");
  gl.BindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, buffer.id);
  gl.DispatchCompute(1, 1, 1);
  CheckError(gl, "glDispatchCompute");
  gl.MemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
  ExpectWords(attempt, start + 1, 1, "after the dispatch,");
}

GroupShape LineOf(const Attempt& attempt) {
  GroupShape shape = {1, 1, 1};
  shape[attempt.element] = attempt.size;
  return shape;
}

void UseGroupSize(const Attempt& attempt) {
  attempt.Reserve(attempt.size * kInvocationBytes);
  const int invocations = GetInteger(attempt.gl, GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS);
  if (attempt.size > invocations) {
    throw OutOfReach(invocations, "GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS is lower");
  }
  RunGroup(attempt, LineOf(attempt));
}

void ExceedGroupSize(const Attempt& attempt) {
  ExpectBuildFailure([&attempt] { NumberingProgram(attempt.context, LineOf(attempt)); });
}

// A box of exactly this volume whose sides are all within their limits, if there is one.
std::optional<GroupShape> BoxOf(const Gl& gl, int volume) {
  GroupShape max_shape{};
  for (GLuint axis = 0; axis < max_shape.size(); ++axis) {
    gl.GetIntegeri_v(GL_MAX_COMPUTE_WORK_GROUP_SIZE, axis, &max_shape[axis]);
  }
  for (int x = std::min(volume, max_shape[0]); x > 0; --x) {
    if (volume % x != 0) continue;
    const int rest = volume / x;
    for (int y = std::min(rest, max_shape[1]); y > 0; --y) {
      if (rest % y == 0 && rest / y <= max_shape[2]) return GroupShape{x, y, rest / y};
    }
  }
  return std::nullopt;
}

void UseInvocations(const Attempt& attempt) {
  attempt.Reserve(attempt.size * kInvocationBytes);
  const std::optional<GroupShape> shape = BoxOf(attempt.gl, attempt.size);
  if (!shape) {
    throw OutOfReach(attempt.size - 1,
                     "no group within GL_MAX_COMPUTE_WORK_GROUP_SIZE has exactly that many");
  }
  RunGroup(attempt, *shape);
}

}  // namespace

std::vector<Case> ComputeProofs() {
  const std::vector<Need> needs = {
      need::MinVersion({3, 3}, {3, 1}),
      {"shader storage buffers",
       need::VersionOrExtension({4, 3}, {3, 1}, "GL_ARB_shader_storage_buffer_object").condition}};
  return LimitProofCases({
      {.limit = "GL_MAX_COMPUTE_WORK_GROUP_SIZE",
       .use = UseGroupSize,
       .exceed = ExceedGroupSize,
       .needs = needs},
      {.limit = "GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS", .use = UseInvocations, .needs = needs},
  });
}

}  // namespace glgate
