// The gl_Max constants that a shader sees equal the limits that the API reports.

#include "base/fmt.h"
#include "cases/proofs/limits/constant_table.h"
#include "cases/proofs/limits/points.h"
#include "cases/proofs/proof.h"
#include "cases/proofs/proofs.h"

namespace glgate {
namespace {

// A colour holds a constant's magnitude, low byte first, with the sign in its top bit. Each byte is
// then offset, so that a constant of 0 does not look like a pixel that was never drawn. ES 1.00 has
// neither shifts nor an integer remainder.
constexpr char kEncoding[] = R"(
vec4 encoded(int value, float offset) {
  int n = value < 0 ? -value : value;
  ivec4 shifted = ivec4(n, n / 256, n / 256 / 256, n / 256 / 256 / 256);
  ivec4 bytes = shifted - 256 * ivec4(shifted.yzw, 0) + ivec4(0, 0, 0, value < 0 ? 128 : 0);
  return mod(vec4(bytes) + offset, 256.0) / 255.0;
}
)";

std::int64_t Decoded(Rgba color, std::uint8_t offset) {
  for (std::uint8_t& channel : color) channel -= offset;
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
                             "encoded(constant(point_input.x), point_input.y)");
}

Outcome CompareConstants(const LiveContext& context, const CaseOptions& /*options*/) {
  Dialect dialect = DialectOf(context);
  if (!dialect.es && !context.IsCore() && dialect.number >= 150) dialect.profile = "compatibility";
  Checklist checklist{.noun = "constant"};
  std::vector<ShaderConstant> constants;
  std::vector<std::int64_t> reported;
  for (const ShaderConstant& constant : ConstantsOf(dialect)) {
    if (!context.Has(*constant.limit)) continue;
    const Numbers value = QueryLimitOrTwin(context, *constant.limit).value;
    if (value.empty()) {
      checklist.unchecked.push_back(fmt::format("{} gives no value", constant.limit->name));
      continue;
    }
    constants.push_back(constant);
    reported.push_back(value[constant.element].AsInt64());
  }
  if (constants.empty()) throw DriverFailure("no limit can be read");

  ProgramSource source = ShowingConstants(constants);
  source.dialect = dialect;
  const Program program(context, source);
  const Marks marks("shader_constants", context.facts.kind);
  const auto offset_of = [&marks](int i) { return marks[i][0]; };
  DrawPoints(
      context, static_cast<int>(constants.size()),
      [&](int i) {
        return PointInput{static_cast<GLfloat>(i), static_cast<GLfloat>(offset_of(i)), 0};
      },
      [&](int i, const Rgba& color) {
        const ShaderConstant& constant = constants[i];
        const std::int64_t value = Decoded(color, offset_of(i));
        ++checklist.checked;
        if (!context.draws || value == reported[i] / constant.components) return;
        if (color == Rgba{}) {
          throw DriverFailure(fmt::format("the point for {} was not drawn", constant.expression));
        }
        checklist.failures.push_back(fmt::format("{} is {}, but {} is {}", constant.expression,
                                                 value, constant.limit->name, reported[i]));
      });
  return checklist.Conclude();
}

}  // namespace

std::vector<Case> ShaderConstantProofs() {
  return {ProofCase("shader_constants", DrawingNeeds(), CompareConstants)};
}

}  // namespace glgate
