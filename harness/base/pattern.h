#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace glgate {

// A compiled regular expression. Its reader brings the engine, so the model needs none.
struct Pattern {
  std::string text;
  std::function<bool(std::string_view)> is_found_in;
};

}  // namespace glgate
