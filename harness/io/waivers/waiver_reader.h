#pragma once

#include "model/waiver.h"

namespace glgate {

// Both throw an InputError that has every error.
std::vector<Waiver> ParseWaivers(std::string_view text, const std::string& file);
std::vector<Waiver> ReadWaiverFile(const std::string& path);

}  // namespace glgate
