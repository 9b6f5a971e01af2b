// Reads the tables of framebuffer configs. A table with rows missing could fail a requirement that
// the driver meets, so each function returns the whole table or nothing.
#pragma once

#include <optional>
#include <vector>

#include "io/dumps/lines.h"
#include "model/pixel_format.h"

namespace glgate {

// The note for a table that could not be used.
inline constexpr std::string_view kPartialTable =
    "passed over these pixel formats, as their table is not whole";

// From the lines after "<count> GLXFBConfigs:", in the plain layout or that of -v.
std::optional<std::vector<PixelFormat>> ReadGlxConfigs(Lines lines, std::size_t count);

// From the lines after "Configurations:". `is_followed` says that the next display starts after
// them.
std::optional<std::vector<PixelFormat>> ReadEglConfigs(Lines lines, bool is_followed);

// From the first line of visualinfo's table, which repeats its heading at the end.
std::optional<std::vector<PixelFormat>> ReadVisualinfoTable(Lines lines);

}  // namespace glgate
