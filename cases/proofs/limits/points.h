// Reads many slots with one small shader, by drawing a one-pixel point for each. Nothing is
// interpolated across a point, so coordinates and indices reach the shader unchanged.
#pragma once

#include <functional>

#include "cases/proofs/marks.h"
#include "cases/toolkit/program.h"

namespace glgate {

// Tells the shader which slot a point reads: an index or texture coordinates.
using PointInput = std::array<GLfloat, 3>;

// For points that the vertex shader colours. `color` is GLSL that may use `point_input.xyz`.
ProgramSource VertexColoredPoints(std::string_view declarations, std::string_view color);

// For points that the fragment shader colours. `color` is GLSL that may use `where`, which holds
// the point's input.
ProgramSource FragmentColoredPoints(std::string_view declarations, std::string_view color);

// Draws `count` points with the program in use, and hands each one's colour to `inspect`.
void DrawPoints(const LiveContext& context, int count,
                const std::function<PointInput(int)>& point_input,
                const std::function<void(int, const Rgba&)>& inspect);

// Throws DriverFailure unless point i is drawn with mark i. `noun` names what a point reads.
void ExpectMarkedPoints(const LiveContext& context, const Marks& marks, std::string_view noun,
                        int count, const std::function<PointInput(int)>& point_input);

}  // namespace glgate
