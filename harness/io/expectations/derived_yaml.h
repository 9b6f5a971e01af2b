#pragma once

#include <string>

#include "fleet/derive.h"

namespace glgate {

// An expectation file to keep and edit: sorted, with a comment on what sets each bound. It has no
// name of its own, so it takes that of its file.
std::string DerivedYaml(const CommonGround& common);

// A sentence for each kind of fact that some devices did not record, and so cannot be required.
std::vector<std::string> DerivationCaveats(const CommonGround& common);

}  // namespace glgate
