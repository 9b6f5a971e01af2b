#pragma once

#include "judge/checks.h"
#include "judge/evidence.h"
#include "model/expectation.h"

namespace glgate {

// Judges one of the requirements of `check`, which is taken to apply.
Judgement JudgeRequirement(const Requirement& requirement, const Check& check,
                           const Subject& subject, const Evidence& evidence);

}  // namespace glgate
