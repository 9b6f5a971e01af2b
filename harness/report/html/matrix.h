#pragma once

#include "results/run.h"

namespace glgate::html {

// A table with a row for each requirement, failures first, and a column for each renderer. It
// includes the search controls that page.js uses.
std::string Matrix(const Run& run);

}  // namespace glgate::html
