// Reads many slots with one small shader: each is a point on a pixel of its own. Nothing is
// interpolated across a point, so coordinates and indices reach the shader as they were given.
#pragma once

#include <functional>

#include "cases/proofs/limits/marks.h"
#include "cases/toolkit/program.h"

namespace glgate {

using Datum = std::array<GLfloat, 3>;

// For points that the vertex shader colours. `color` is an expression in `datum.xyz`.
ProgramSource VertexColoredPoints(std::string_view declarations, std::string_view color);

// For points that the fragment shader colours. `color` is an expression in `where`, the datum.
ProgramSource FragmentColoredPoints(std::string_view declarations, std::string_view color);

// Draws `count` points with the program in use, and hands each one's colour to `inspect`.
void DrawPoints(const LiveContext& context, int count, const std::function<Datum(int)>& datum,
                const std::function<void(int, const Rgba&)>& inspect);

// Throws DriverFailure unless each point has its own mark. `noun` names what a point reads.
void ExpectMarkedPoints(const LiveContext& context, std::string_view noun, int count,
                        const std::function<Datum(int)>& datum);

}  // namespace glgate
