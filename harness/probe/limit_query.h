#pragma once

#include "probe/state_query.h"

namespace glgate {

// Asks with the limit's own getter, a sentinel and an error check. The context must have the limit.
// Leaves all GL state as it was, but for the error queue, which it empties.
LimitAnswer QueryLimit(const LiveContext& context, const Limit& limit);

// The glGet call that QueryLimit makes. Nothing for a limit that another function gives.
std::optional<StateQuery> StateQueryFor(const LiveContext& context, const Limit& limit);

}  // namespace glgate
