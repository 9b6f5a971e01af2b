#pragma once

#include "io/expectations/condition_reader.h"
#include "io/expectations/expectation_path.h"
#include "io/tree/fields.h"
#include "model/expectation.h"

namespace glgate {

// The keys that state requirements outright, at the top of a file and in a `when` block alike.
// Their readers append to `rules`; all three arguments must outlive them.
std::vector<KeyReader> RequirementKeys(const ExpectationPath& file, ConditionReader& conditions,
                                       std::vector<Rule>& rules);

}  // namespace glgate
