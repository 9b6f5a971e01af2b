#pragma once

#include <string>
#include <unordered_map>

namespace glgate {

// Hands out distinct names: the second "a" is "a_2".
class UniqueNames {
 public:
  std::string Take(const std::string& name);

 private:
  std::unordered_map<std::string, int> uses_;
};

}  // namespace glgate
