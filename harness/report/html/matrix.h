#pragma once

#include "results/run.h"

namespace glgate::html {

// Requirements against renderers, failures on top, with the controls that page.js works.
std::string Matrix(const Run& run);

}  // namespace glgate::html
