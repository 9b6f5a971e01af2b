// Lets one shader text serve every GLSL version from 1.10 and ES 1.00 on. A preamble defines what
// differs:
//
//   ATTRIBUTE, VARYING       storage qualifiers
//   TEXTURE_2D               the lookup function; likewise for 3D, Cube, 2DRect and 2DArray
//   frag_color, frag_data    the fragment shader's output, or its array of them
#pragma once

#include <string>
#include <string_view>

#include "probe/live_context.h"

namespace glgate {

// One version of GLSL or GLSL ES.
struct Dialect {
  int number = 110;  // as in #version
  bool es = false;
  std::string_view profile;  // "core", "compatibility" or ""

  bool AtLeast(int gl_number, int es_number) const {
    return number >= (es ? es_number : gl_number);
  }
  bool operator==(const Dialect&) const = default;
};

// The newest dialect that both the context's version and its GLSL version string promise.
// Throws Unsupported before OpenGL 2.0.
Dialect DialectOf(const LiveContext& context);

// What follows #version: "100", "300 es", "450 core".
std::string DialectText(const Dialect& dialect);

struct PreambleOptions {
  std::string_view extension;  // to enable, if any
  int color_outputs = 0;       // the size of frag_data; 0 gives frag_color instead
  std::string_view output_type = "vec4";
};

// ES 1.00 fragment shaders get mediump, which is all that some GPUs have; all others highp.
std::string Preamble(const Dialect& dialect, GLenum stage, const PreambleOptions& options = {});

}  // namespace glgate
