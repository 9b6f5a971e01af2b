#pragma once

#include "cases/proofs/formats/format_attempt.h"

namespace glgate {

// Reads the bound colour buffer with glReadPixels, in the type that the specification promises for
// the format, and throws DriverFailure unless it has these pixels. sRGB stays encoded. Returns
// false if no type is promised.
bool ExpectReadBack(const FormatAttempt& attempt, const std::vector<Expected>& pixels);

// Whether glClampColor exists. Without it, desktop GL clamps all colours that it draws or reads.
bool HasClampControl(const LiveContext& context);

// Turns one of glClampColor's clamps off, if the context has it, until the result is destroyed.
Cleanup ScopedUnclamped(const LiveContext& context, GLenum clamp);

}  // namespace glgate
