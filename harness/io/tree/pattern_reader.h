#pragma once

#include "base/pattern.h"
#include "io/tree/node.h"

namespace glgate {

// A regular expression that is searched without regard to case. RE2 runs it in linear time, so no
// pattern can hang a gate. Throws InputError.
Pattern ReadPattern(const Node& node);

}  // namespace glgate
