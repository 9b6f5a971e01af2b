#pragma once

#include <span>

#include "judge/evidence.h"
#include "model/expectation.h"

namespace glgate {

// One pixel format must meet all the NeedsFramebuffer `requirements` together.
Judgement JudgeFramebuffer(std::span<const Requirement* const> requirements,
                           const ContextFacts& context, const Evidence& evidence);

}  // namespace glgate
