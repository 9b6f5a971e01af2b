#pragma once

#include <string>
#include <unordered_map>

namespace glgate {

// Makes names unique with a suffix: Take("a") returns "a" the first time, and "a_2" the second.
class UniqueNames {
 public:
  std::string Take(const std::string& name);

 private:
  std::unordered_map<std::string, int> uses_;
};

}  // namespace glgate
