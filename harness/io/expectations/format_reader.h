#pragma once

#include <vector>

#include "io/tree/node.h"
#include "model/expectation.h"

namespace glgate {

// Reads one member of `formats`. Its key may name several formats. Throws InputError.
std::vector<NeedsFormat> ReadFormatNeeds(const Node& member);

}  // namespace glgate
