#pragma once

#include <vector>

#include "probe/case.h"

namespace glgate {

// Every contract case, then every proof, in the order in which their tests are listed.
std::vector<Case> AllCases();

// The same cases as the judge sees them, without their code.
std::vector<CaseDeclaration> DeclaredCases();

}  // namespace glgate
