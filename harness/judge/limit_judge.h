#pragma once

#include "judge/evidence.h"
#include "model/expectation.h"

namespace glgate {

struct LimitReading {
  Numbers value;                // empty if there is none
  NoAnswer no_answer;           // then: why
  const Limit* twin = nullptr;  // if the value is its twin's
};

// The limit's value, or its twin's where the limit does not exist or was not recorded.
LimitReading ReadingOf(const Limit& limit, const ContextFacts& context, const Evidence& evidence);

Judgement JudgeBound(const Bound& bound, const ContextFacts& context, const Evidence& evidence);

}  // namespace glgate
