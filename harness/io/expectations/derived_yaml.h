#pragma once

#include <string>

#include "fleet/derive.h"

namespace glgate {

// An expectation file to keep and edit: sorted, with a comment on what sets each bound. It has no
// name of its own, so it takes that of its file.
std::string DerivedYaml(const CommonGround& common);

// What makes the result weaker than the devices are, a sentence each.
std::vector<std::string> DerivationCaveats(const CommonGround& common);

}  // namespace glgate
