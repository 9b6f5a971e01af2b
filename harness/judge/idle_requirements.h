#pragma once

#include <vector>

#include "model/expectation.h"

namespace glgate {

// A warning for each place where the expectation checks less than it says: a requirement that can
// never apply, or never fail. `check` and `survey` show these too, not only `lint`.
std::vector<Diagnostic> FindIdleRequirements(const Expectation& expectation);

}  // namespace glgate
