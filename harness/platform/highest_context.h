#pragma once

#include "platform/platform.h"

namespace glgate {

// The order in which contexts are tried when any one will do.
inline constexpr ContextKind kOpeningOrder[] = {ContextKind::kGlCompat, ContextKind::kGlCore,
                                                ContextKind::kGles};

// Asks for each version from the newest down, since some drivers give exactly what is asked for.
// Throws Unavailable with the reason why the oldest version was refused.
std::unique_ptr<Context> CreateHighestContext(Device& device, ContextKind kind,
                                              const std::optional<PixelFormat>& format);

}  // namespace glgate
