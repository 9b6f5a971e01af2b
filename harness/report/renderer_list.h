#pragma once

#include "model/facts.h"

namespace glgate {

// What `glgate list` prints: each renderer with its contexts, then what is unavailable and why.
std::string RendererListText(const Snapshot& snapshot);

}  // namespace glgate
