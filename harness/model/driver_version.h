// The driver's own version, which each vendor puts into GL_VERSION in a way of its own.
#pragma once

#include <compare>
#include <optional>
#include <string>
#include <string_view>

namespace glgate {

// "22.3.6" from "4.5 (Core Profile) Mesa 22.3.6", "r26p0" from Mali's. Nothing for a form that is
// not known: a guess could make a waiver cover the wrong driver.
std::optional<std::string> ParseDriverVersion(std::string_view gl_version);

// Compares only as many components as `bound` has, so 24.1.3 equals 24.1.
std::strong_ordering CompareDriverVersion(std::string_view version, std::string_view bound);

}  // namespace glgate
