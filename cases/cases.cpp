#include "cases/cases.h"

#include "cases/proofs/proofs.h"

namespace glgate {

std::vector<Case> AllCases() {
  std::vector<Case> cases;
  for (const Case& proof : ProofCases()) cases.push_back(proof);
  return cases;
}

}  // namespace glgate
