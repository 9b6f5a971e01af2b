#include "cases/cases.h"

namespace glgate {

std::vector<Case> AllCases() {
  std::vector<Case> cases;
  return cases;
}

}  // namespace glgate
