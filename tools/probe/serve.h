#pragma once

#include <string>
#include <vector>

namespace glgate {

// Answers requests from stdin, and exits when stdin closes. `arguments` are those of main().
[[noreturn]] void Serve(const std::vector<std::string>& arguments);

}  // namespace glgate
