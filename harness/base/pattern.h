#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace glgate {

// A compiled regular expression. ReadPattern supplies the matching function, so that the model does
// not depend on a regex library.
struct Pattern {
  std::string text;
  std::function<bool(std::string_view)> is_found_in;
};

}  // namespace glgate
