#pragma once

#include <string>
#include <string_view>

namespace glgate {

// Cleans up text so that yaml-cpp reads it correctly, keeping every line's number. Throws
// InputError for what cannot be cleaned up, such as a control character.
std::string PlainYaml(std::string_view text, const std::string& file);

}  // namespace glgate
