// What only a whole run can tell: one that was not sharded, or all its shards merged.
#pragma once

#include "results/run.h"

namespace glgate {

constexpr bool Passes(Verdict verdict) {
  return verdict == Verdict::kPass || verdict == Verdict::kWarn;
}

void MarkStale(Result& result, const Location& waiver);

std::string UnusedWaiverNote(const WaiverSummary& waiver);

// Finds stale patterns, unused waivers, and expectations of which nothing was checked.
void ConcludeWholeRun(Run& run);

}  // namespace glgate
