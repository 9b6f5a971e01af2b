#pragma once

#include "judge/evidence.h"
#include "model/case_declaration.h"

namespace glgate {

// The outcome of a contract case or a proof. It asks the live renderer to run the case, unless the
// declaration shows that this would tell nothing.
Outcome JudgeCase(const CaseDeclaration& declaration, const Subject& subject,
                  const Evidence& evidence);

}  // namespace glgate
