#pragma once

#include "remote/live_renderer.h"

namespace glgate {

// Opens every context of a started renderer.
void OpenAllContexts(LiveRenderer& renderer);

// Asks a started renderer for all that a snapshot holds.
void CaptureAll(LiveRenderer& renderer);

struct Completeness {
  ExitCode code = ExitCode::kOk;
  std::vector<std::string> gaps;  // a line for each thing that was asked for and is not known
};

// Of a live capture. A context or query that the driver refused is a fact, not a gap.
Completeness CompletenessOf(const Snapshot& snapshot);

}  // namespace glgate
