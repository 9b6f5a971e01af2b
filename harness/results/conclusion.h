// What only a whole run can tell: one that was not sharded, or all its shards merged.
#pragma once

#include "results/run.h"

namespace glgate {

// Finds stale patterns, unused waivers, and the expectations and renderers of which nothing was
// checked.
void ConcludeWholeRun(Run& run);

}  // namespace glgate
