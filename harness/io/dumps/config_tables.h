// The tables of framebuffer configs. One with rows missing would fail a requirement that the driver
// meets, so it is all or nothing.
#pragma once

#include "io/dumps/lines.h"
#include "model/pixel_format.h"

namespace glgate {

// From the lines after "<count> GLXFBConfigs:", in the plain layout or that of -v.
std::optional<std::vector<PixelFormat>> ReadGlxConfigs(Lines lines, std::size_t count);

// From the lines after "Configurations:", up to the next platform if `is_followed`.
std::optional<std::vector<PixelFormat>> ReadEglConfigs(Lines lines, bool is_followed);

}  // namespace glgate
