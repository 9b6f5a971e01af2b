// One work group as large as advertised, in which every invocation signs its own word of a buffer.

#include <fmt/core.h>

#include <algorithm>
#include <cstring>

#include "cases/proofs/proof.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/program.h"

namespace glgate {
namespace {

using GroupShape = std::array<int, 3>;

// Far more than the word that it writes: an invocation has registers and a stack.
constexpr double kInvocationBytes = 1024;

Program SigningProgram(const LiveContext& context, const GroupShape& shape) {
  const bool built_in = DialectOf(context).AtLeast(430, 310);
  if (!DialectOf(context).AtLeast(330, 310)) throw Unsupported("glgate's shader needs GLSL 3.30");
  if (!built_in && !context.Has("GL_ARB_shader_storage_buffer_object")) {
    throw Unsupported("the context has no shader storage buffers to show a result in");
  }
  return Program::Compute(
      context,
      fmt::format(R"({3}
layout(local_size_x = {0}, local_size_y = {1}, local_size_z = {2}) in;
layout(std430) buffer Signatures {{ uint words[]; }};
void main() {{
  uvec3 id = gl_LocalInvocationID;
  words[gl_LocalInvocationIndex] = 1u + id.x + {0}u * (id.y + {1}u * id.z);
}}
)",
                  shape[0], shape[1], shape[2],
                  built_in ? "" : "#extension GL_ARB_shader_storage_buffer_object : enable"));
}

void RunGroup(const Trial& trial, const GroupShape& shape) {
  const Gl& gl = trial.gl;
  const Program program = SigningProgram(trial.context, shape);
  std::vector<GLuint> words(trial.size);
  const GlObject buffer = NewBuffer(gl, GL_SHADER_STORAGE_BUFFER, words);
  gl.BindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, buffer.id);
  gl.DispatchCompute(1, 1, 1);
  CheckError(gl, "glDispatchCompute");
  gl.MemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
  const std::size_t bytes = words.size() * sizeof(GLuint);
  const void* const mapped = gl.MapBufferRange(GL_SHADER_STORAGE_BUFFER, 0,
                                               static_cast<GLsizeiptr>(bytes), GL_MAP_READ_BIT);
  CheckError(gl, "glMapBufferRange");
  if (mapped == nullptr) throw DriverFailure("glMapBufferRange returned NULL");
  std::memcpy(words.data(), mapped, bytes);
  gl.UnmapBuffer(GL_SHADER_STORAGE_BUFFER);
  for (GLuint i = 0; i < words.size(); ++i) {
    if (words[i] == i + 1) continue;
    throw DriverFailure(fmt::format("invocation {} left {}, not {}", i, words[i], i + 1));
  }
}

GroupShape LineOf(const Trial& trial) {
  GroupShape shape = {1, 1, 1};
  shape[trial.element] = trial.size;
  return shape;
}

void UseGroupSize(const Trial& trial) {
  trial.Reserve(trial.size * kInvocationBytes);
  const int invocations = GetInteger(trial.gl, GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS);
  if (trial.size > invocations) {
    throw OutOfReach(invocations, "GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS is less");
  }
  RunGroup(trial, LineOf(trial));
}

void ExceedGroupSize(const Trial& trial) {
  ExpectBuildFailure([&trial] { SigningProgram(trial.context, LineOf(trial)); });
}

// A box of exactly this volume whose sides are all within their limits, if there is one.
std::optional<GroupShape> BoxOf(const Gl& gl, int volume) {
  GroupShape most{};
  for (GLuint axis = 0; axis < most.size(); ++axis) {
    gl.GetIntegeri_v(GL_MAX_COMPUTE_WORK_GROUP_SIZE, axis, &most[axis]);
  }
  for (int x = std::min(volume, most[0]); x > 0; --x) {
    if (volume % x != 0) continue;
    const int rest = volume / x;
    for (int y = std::min(rest, most[1]); y > 0; --y) {
      if (rest % y == 0 && rest / y <= most[2]) return GroupShape{x, y, rest / y};
    }
  }
  return std::nullopt;
}

void UseInvocations(const Trial& trial) {
  trial.Reserve(trial.size * kInvocationBytes);
  const std::optional<GroupShape> shape = BoxOf(trial.gl, trial.size);
  if (!shape) {
    throw OutOfReach(trial.size - 1, "no group within GL_MAX_COMPUTE_WORK_GROUP_SIZE has as many");
  }
  RunGroup(trial, *shape);
}

constexpr LimitProof kGroupSize{"GL_MAX_COMPUTE_WORK_GROUP_SIZE", UseGroupSize, ExceedGroupSize};
constexpr LimitProof kInvocations{"GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS", UseInvocations};

}  // namespace

std::vector<Case> ComputeProofs() { return {ProofOf<kGroupSize>(), ProofOf<kInvocations>()}; }

}  // namespace glgate
