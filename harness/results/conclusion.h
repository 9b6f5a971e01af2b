// What only a whole run can tell: one that was not sharded, or all its shards merged.
#pragma once

#include "results/run.h"

namespace glgate {

std::string UnusedWaiverNote(const WaiverSummary& waiver);

// Finds stale patterns, unused waivers, and expectations of which nothing was checked.
void ConcludeWholeRun(Run& run);

}  // namespace glgate
