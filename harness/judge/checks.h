// From rules to tests. This never looks at a driver, so test names and their order are stable.
#pragma once

#include <span>

#include "model/expectation.h"

namespace glgate {

// All the rules about one thing. On each context, it is one test.
struct Check {
  std::string key;          // <kind>/<name>
  std::vector<Rule> rules;  // none for context/available
};

// context/available comes first. `case_keys` has the <kind>/<name> of every live case.
// Throws InputError if two names become the same test name.
std::vector<Check> ChecksOf(const Expectation& expectation, std::span<const std::string> case_keys);

// The YAML row to show for a test before it has run: the last that may apply to such a context.
const Location& RowOf(const Expectation& expectation, const Check& check, ContextKind kind);

// As much as can be told without a driver.
Truth HoldsForKind(const ConditionPtr& condition, ContextKind kind);

}  // namespace glgate
