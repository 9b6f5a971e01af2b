#include "cases/cases.h"

#include "cases/contract/contract.h"
#include "cases/proofs/proofs.h"

namespace glgate {

std::vector<Case> AllCases() {
  std::vector<Case> cases = ContractCases();
  for (const Case& proof : ProofCases()) cases.push_back(proof);
  return cases;
}

std::vector<CaseDeclaration> DeclaredCases() {
  const std::vector<Case> cases = AllCases();
  return {cases.begin(), cases.end()};
}

}  // namespace glgate
