#pragma once

#include "probe/live_context.h"

namespace glgate {

// If the context has the capability, records its value or its failure in context.facts. It leaves
// alone what GL cannot answer by itself: a test draw, and whatever the platform gives.
void ReadCapability(LiveContext& context, const Capability& capability);

}  // namespace glgate
