#pragma once

#include "remote/live_renderer.h"

namespace glgate {

// Opens every context of a started renderer.
void OpenAllContexts(LiveRenderer& renderer);

// Asks a started renderer for all that a snapshot holds.
void CaptureAll(LiveRenderer& renderer);

}  // namespace glgate
