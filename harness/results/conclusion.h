// Conclusions that need a whole run: one that was not sharded, or all its shards merged.
#pragma once

#include "results/run.h"

namespace glgate {

// Finds stale waivers with `*`, unused waivers, and the expectations and renderers of which nothing
// was checked.
void ConcludeWholeRun(Run& run);

}  // namespace glgate
