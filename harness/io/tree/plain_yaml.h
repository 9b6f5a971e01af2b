#pragma once

#include <string>
#include <string_view>

namespace glgate {

// The text in a form that yaml-cpp reads right, with the same lines. Throws InputError for what it
// would misread in any form.
std::string PlainYaml(std::string_view text, const std::string& file);

}  // namespace glgate
