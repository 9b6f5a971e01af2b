#pragma once

#include <vector>

#include "cases/toolkit/needs.h"
#include "probe/case.h"

namespace glgate {

// The facts from which a case works out what to check. If they could not be read, it might check
// too little, so its verdict is unknown unless it finds a fault.
enum class DependsOn { kNothing, kVersion, kVersionAndExtensions };

// A case that calls `run` only where all of `needs` are met, with no GL error pending. An exception
// of errors.h becomes its outcome, and it fails if it calls a function that the driver lacks.
Case MakeCase(Key key, const std::vector<Need>& needs, DependsOn depends_on,
              decltype(Case::run) run);

}  // namespace glgate
