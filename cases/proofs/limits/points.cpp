#include "cases/proofs/limits/points.h"

#include <fmt/core.h>

#include <algorithm>

#include "cases/proofs/limits/shaders.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

// The least texture size of any version.
constexpr int kPageSide = 64;
constexpr int kPagePoints = kPageSide * kPageSide;

// The point size is datum.w, which is 1 by default. A literal might take a uniform's place.
ProgramSource PointSource(std::string_view declarations, std::string_view statement) {
  return {.vertex = fmt::format(R"(
ATTRIBUTE vec4 position;
ATTRIBUTE vec4 datum;
{}
void main() {{
  gl_Position = position;
  gl_PointSize = datum.w;
  {};
}}
)",
                                declarations, statement),
          .attributes = {"position", "datum"}};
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
  ProgramSource source = PointSource("VARYING vec3 where;", "where = datum.xyz");
  source.fragment = fmt::format("{}VARYING vec3 where;\n{}\nvoid main() {{ frag_color = {}; }}\n",
                                kBestPrecision, declarations, color);
  return source;
}

void DrawPoints(const LiveContext& context, int count, const std::function<Datum(int)>& datum,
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
    std::vector<Datum> page(points);
    for (int i = 0; i < points; ++i) page[i] = datum(first + i);
    const GlObject data = NewBuffer(gl, GL_ARRAY_BUFFER, page);
    const Cleanup datum_attribute = ScopedAttribute(gl, 1, 3);
    gl.Clear(GL_COLOR_BUFFER_BIT);
    gl.DrawArrays(GL_POINTS, 0, points);
    const std::vector<Rgba> colors = target.Read();
    for (int i = 0; i < points; ++i) inspect(first + i, colors[i]);
  }
}

void ExpectMarkedPoints(const LiveContext& context, std::string_view noun, int count,
                        const std::function<Datum(int)>& datum) {
  DrawPoints(context, count, datum, [noun](int i, const Rgba& color) {
    if (!Resembles(color, Mark(i))) ThrowWrongColor(fmt::format("{} {}", noun, i), color, Mark(i));
  });
}

}  // namespace glgate
