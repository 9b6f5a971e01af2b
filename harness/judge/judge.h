// Judging is pure: a live driver, a snapshot and a dump with the same facts get the same verdicts.
#pragma once

#include "judge/checks.h"
#include "judge/context_judge.h"

namespace glgate {

// One test. Where the context is not there, context/available says so and the others are skipped.
Judgement Judge(const Check& check, const ChosenContext& context, const Evidence& evidence);

}  // namespace glgate
