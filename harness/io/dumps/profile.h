// For tools that describe one context and do not say which profile it is.
#pragma once

#include "model/facts.h"

namespace glgate {

// Sets the kind of `context` from its version and extensions. Nothing for OpenGL ES 1, or if there
// is no version.
std::optional<ContextFacts> WithProfile(ContextFacts context);

}  // namespace glgate
