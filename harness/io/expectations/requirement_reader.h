#pragma once

#include "io/expectations/condition_reader.h"
#include "io/expectations/expectation_path.h"
#include "io/tree/fields.h"
#include "model/expectation.h"

namespace glgate {

// Readers for the YAML keys that state requirements, at the top of a file or in a `when` block.
// They append to `rules`. All three arguments must outlive them.
std::vector<KeyReader> RequirementKeys(const ExpectationPath& file, ConditionReader& conditions,
                                       std::vector<Rule>& rules);

}  // namespace glgate
