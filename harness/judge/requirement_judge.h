#pragma once

#include "judge/evidence.h"
#include "model/expectation.h"

namespace glgate {

// One requirement that applies. `key` is its test's, and names the case to run if it is one.
Judgement JudgeRequirement(const Requirement& requirement, const std::string& key,
                           const Subject& subject, const Evidence& evidence);

}  // namespace glgate
