#include "cases/proofs/limits/points.h"

#include <algorithm>

#include "base/fmt.h"
#include "cases/proofs/limits/shaders.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

// Points are drawn a page at a time. Every version supports a texture of this size.
constexpr int kPageSide = 64;
constexpr int kPagePoints = kPageSide * kPageSide;

// The point size is point_input.w, which is 1 by default. A literal 1.0 might use up uniform
// storage.
ProgramSource PointSource(std::string_view declarations, std::string_view statement) {
  return {.vertex = fmt::format(R"(
ATTRIBUTE vec4 position;
ATTRIBUTE vec4 point_input;
{}
void main() {{
  gl_Position = position;
  gl_PointSize = point_input.w;
  {};
}}
)",
                                declarations, statement),
          .attributes = {"position", "point_input"}};
}

GLfloat PixelCenter(int pixel) { return static_cast<GLfloat>(2 * pixel + 1) / kPageSide - 1; }

}  // namespace

ProgramSource VertexColoredPoints(std::string_view declarations, std::string_view color) {
  ProgramSource source = PointSource(fmt::format("VARYING vec4 color;\n{}", declarations),
                                     fmt::format("color = {}", color));
  source.fragment = kShowColor;
  return source;
}

ProgramSource FragmentColoredPoints(std::string_view declarations, std::string_view color) {
  ProgramSource source = PointSource("VARYING vec3 where;", "where = point_input.xyz");
  source.fragment = fmt::format("{}VARYING vec3 where;\n{}\nvoid main() {{ frag_color = {}; }}\n",
                                kBestPrecision, declarations, color);
  return source;
}

void DrawPoints(const LiveContext& context, int count,
                const std::function<PointInput(int)>& point_input,
                const std::function<void(int, const Rgba&)>& inspect) {
  const Gl& gl = context.gl;
  const RenderTarget target(context, kPageSide, kPageSide);
  const GlObject array = NewVertexArrayIfAny(context);

  std::vector<std::array<GLfloat, 2>> pixels(kPagePoints);
  for (int i = 0; i < kPagePoints; ++i) {
    pixels[i] = {PixelCenter(i % kPageSide), PixelCenter(i / kPageSide)};
  }
  const GlObject positions = NewBuffer(gl, GL_ARRAY_BUFFER, pixels);
  const Cleanup position_attribute = ScopedAttribute(gl, 0, 2);

  for (int first = 0; first < count; first += kPagePoints) {
    const int points = std::min(kPagePoints, count - first);
    std::vector<PointInput> page(points);
    for (int i = 0; i < points; ++i) page[i] = point_input(first + i);
    const GlObject data = NewBuffer(gl, GL_ARRAY_BUFFER, page);
    const Cleanup input_attribute = ScopedAttribute(gl, 1, 3);
    gl.Clear(GL_COLOR_BUFFER_BIT);
    ExpectCleared(context, target.Read());
    gl.DrawArrays(GL_POINTS, 0, points);
    const std::vector<Rgba> colors = target.Read();
    for (int i = 0; i < points; ++i) inspect(first + i, colors[i]);
  }
}

void ExpectMarkedPoints(const LiveContext& context, const Marks& marks, std::string_view noun,
                        int count, const std::function<PointInput(int)>& point_input) {
  DrawPoints(context, count, point_input, [&](int i, const Rgba& color) {
    if (IsWrongColor(context, color, marks[i]))
      ThrowWrongColor(fmt::format("{} {}", noun, i), color, marks[i]);
  });
}

}  // namespace glgate
