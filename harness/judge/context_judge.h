#pragma once

#include "judge/evidence.h"
#include "model/expectation.h"

namespace glgate {

struct ChosenContext {
  const ContextFacts* facts = nullptr;  // null if the context was refused or not recorded
  Outcome outcome;                      // of context/available
  // The driver may offer a higher version than this context has: an application made it, or it
  // stands for `gl` and the core context was not recorded.
  bool version_may_be_higher = false;
  bool as_recorded = false;               // see WantedContext
  std::optional<Version> parsed_version;  // saves parsing GL_VERSION again for each check
};

// Finds the context that an expectation asks for, and judges whether it is there.
ChosenContext ChooseContext(const WantedContext& wanted, const Evidence& evidence);

}  // namespace glgate
