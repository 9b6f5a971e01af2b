#pragma once

#include <string>

#include "gate/gate.h"

namespace glgate {

struct FilterInForce {
  std::string text;
  std::string source;  // the flag or the environment variable that set it
};

// Adds a note on how many tests the filter leaves out, and a problem or a note for each of its
// patterns that matches no test.
void ReviewFilter(const FilterInForce& filter, const Gate& gate, Run& run);

}  // namespace glgate
