#pragma once

#include "judge/evidence.h"
#include "model/expectation.h"

namespace glgate {

struct LimitReading {
  Numbers value;                // empty if there is none
  NoAnswer no_answer;           // why `value` is empty
  const Limit* twin = nullptr;  // set if the value was converted from this twin
};

// The limit's value, or its twin's where the limit does not exist or was not recorded.
LimitReading ReadingOf(const Limit& limit, const ContextFacts& context, const Evidence& evidence);

// If the formula uses a limit that has no value, sets `no_answer`, and the result means nothing.
Number Evaluate(const Formula& formula, const ContextFacts& context, const Evidence& evidence,
                std::optional<NoAnswer>& no_answer);

Judgement JudgeBound(const Bound& bound, const ContextFacts& context, const Evidence& evidence);

}  // namespace glgate
