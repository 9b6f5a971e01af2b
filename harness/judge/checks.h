// From rules to tests. This never looks at a driver, so test names and their order are stable.
#pragma once

#include <optional>
#include <span>

#include "model/case_declaration.h"
#include "model/expectation.h"

namespace glgate {

// All the rules that have the same key. On each context, it is one test.
struct Check {
  Key key;
  std::vector<Rule> rules;                   // none for context/available
  std::optional<CaseDeclaration> live_case;  // for a contract case or a proof
};

// context/available comes first.
// Throws InputError if two names become the same test name.
std::vector<Check> ChecksOf(const Expectation& expectation, std::span<const CaseDeclaration> cases);

// The YAML line to show for a test before it has run: the last that may apply to such a context.
const Location& RowOf(const Expectation& expectation, const Check& check, ContextKind kind);

// Whether the condition holds in such a context, as far as that is known without a driver.
Truth HoldsForKind(const ConditionPtr& condition, ContextKind kind);

}  // namespace glgate
