#pragma once

#include <string>
#include <string_view>

namespace glgate {

// For a file that was given as an expectation and is not one. If it is a snapshot or a dump, this
// throws an InputError that says so, which helps more than a list of its unknown keys.
void RefuseSnapshot(std::string_view text, const std::string& file);

}  // namespace glgate
