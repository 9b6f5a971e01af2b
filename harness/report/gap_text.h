#pragma once

#include <string>

#include "judge/gaps.h"

namespace glgate {

// "llvmpipe/gl-core: GL_MAX_SAMPLES: crash: the probe was killed by SIGSEGV ...".
std::string GapText(const Gap& gap);

}  // namespace glgate
