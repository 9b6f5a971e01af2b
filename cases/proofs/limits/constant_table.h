// GLSL's built-in constants, and the limit that each must equal.
#pragma once

#include <string>
#include <vector>

#include "cases/toolkit/dialect.h"

namespace glgate {

struct ShaderConstant {
  std::string expression;  // "gl_MaxVertexAttribs", "gl_MaxComputeWorkGroupSize[1]"
  const Limit* limit;
  std::size_t element = 0;
  int components = 1;  // 4 if the constant counts vectors and the limit counts components
};

// The constants that every implementation of the dialect must have.
std::vector<ShaderConstant> ConstantsOf(const Dialect& dialect);

}  // namespace glgate
