#pragma once

#include <string>

#include "gate/gate.h"

namespace glgate {

struct FilterInForce {
  std::string text;
  std::string source;  // the flag or the environment variable that set it
};

// Adds to the run what the user must know of its filter: a note on how much it leaves out, and a
// problem or a note for each pattern that matches no test.
void ReviewFilter(const FilterInForce& filter, const Gate& gate, Run& run);

}  // namespace glgate
