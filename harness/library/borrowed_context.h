#pragma once

#include "probe/live_context.h"

namespace glgate {

// The strings, extensions and limits of a context that someone else made current, whose state stays
// as it was. Limits that describe a framebuffer are those of the default one. Throws Unavailable.
ContextFacts ReadBorrowedContext(const FunctionLoader& load);

}  // namespace glgate
