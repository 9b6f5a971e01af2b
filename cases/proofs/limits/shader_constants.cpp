// The gl_Max constants that a shader sees equal the limits that the API reports.

#include <fmt/core.h>

#include "cases/proofs/limits/constant_table.h"
#include "cases/proofs/limits/points.h"
#include "cases/proofs/proof.h"
#include "cases/proofs/proofs.h"
#include "probe/limit_query.h"

namespace glgate {
namespace {

// A colour holds a constant's magnitude, low byte first, with the sign in its top bit. ES 1.00 has
// neither shifts nor a remainder.
constexpr char kEncoding[] = R"(
vec4 encoded(int value) {
  int n = value < 0 ? -value : value;
  ivec4 shifted = ivec4(n, n / 256, n / 256 / 256, n / 256 / 256 / 256);
  return vec4(shifted - 256 * ivec4(shifted.yzw, 0) + ivec4(0, 0, 0, value < 0 ? 128 : 0)) / 255.0;
}
)";

std::int64_t Decoded(const Rgba& color) {
  const int magnitude = color[0] | color[1] << 8 | color[2] << 16 | (color[3] & 127) << 24;
  return color[3] < 128 ? magnitude : -magnitude;
}

ProgramSource ShowingConstants(const std::vector<ShaderConstant>& constants) {
  std::string function = "int constant(float index) {\n  int chosen = 0;\n";
  for (std::size_t i = 0; i < constants.size(); ++i) {
    function +=
        fmt::format("  chosen = index == {}.0 ? {} : chosen;\n", i, constants[i].expression);
  }
  return VertexColoredPoints(kEncoding + function + "  return chosen;\n}",
                             "encoded(constant(datum.x))");
}

Outcome CompareConstants(const LiveContext& context) {
  Dialect dialect = DialectOf(context);
  if (!dialect.es && !context.IsCore() && dialect.number >= 150) dialect.profile = "compatibility";
  std::vector<ShaderConstant> constants;
  std::vector<std::int64_t> reported;
  for (const ShaderConstant& constant : ConstantsOf(dialect)) {
    if (!context.Has(*constant.limit)) continue;
    // A query that fails is for a contract case to report.
    const Numbers value = QueryLimit(context, *constant.limit).value;
    if (value.empty()) continue;
    constants.push_back(constant);
    reported.push_back(value[constant.element].AsInt64());
  }
  if (constants.empty()) throw DriverFailure("no limit can be read");

  ProgramSource source = ShowingConstants(constants);
  source.dialect = dialect;
  const Program program(context, source);
  std::vector<std::string> failures;
  DrawPoints(
      context, static_cast<int>(constants.size()),
      [](int i) {
        return Datum{static_cast<GLfloat>(i), 0, 0};
      },
      [&](int i, const Rgba& color) {
        const ShaderConstant& constant = constants[i];
        if (Decoded(color) == reported[i] / constant.components) return;
        failures.push_back(fmt::format("{} is {}, but {} is {}", constant.expression,
                                       Decoded(color), constant.limit->name, reported[i]));
      });
  return AllMustHold(constants.size(), "constant", failures);
}

}  // namespace

std::vector<Case> ShaderConstantProofs() {
  return {ProofNamed<CompareConstants>("shader_constants")};
}

}  // namespace glgate
