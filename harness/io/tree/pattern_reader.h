#pragma once

#include "base/pattern.h"
#include "io/tree/node.h"

namespace glgate {

// Compiles the node's text as a case-insensitive regular expression, which may match anywhere in a
// string. RE2 runs in linear time, so no pattern can hang a gate. Throws InputError.
Pattern ReadPattern(const Node& node);

}  // namespace glgate
