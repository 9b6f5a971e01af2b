#pragma once

#include "judge/evidence.h"
#include "model/expectation.h"

namespace glgate {

struct ChosenContext {
  const ContextFacts* facts = nullptr;  // null unless it works
  Outcome outcome;                      // of context/available
};

// Finds the context that an expectation asks for, and judges whether it is there.
ChosenContext ChooseContext(const WantedContext& wanted, const Evidence& evidence);

}  // namespace glgate
