#include "base/unique_names.h"

namespace glgate {

std::string UniqueNames::Take(const std::string& name) {
  std::string candidate = name;
  while (uses_.contains(candidate)) candidate = name + '_' + std::to_string(++uses_[name]);
  uses_[candidate] = 1;
  return candidate;
}

}  // namespace glgate
