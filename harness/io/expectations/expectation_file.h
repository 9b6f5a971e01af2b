// One expectation file: how its own rules, its `when` blocks and its parents add up.
#pragma once

#include <functional>
#include <set>

#include "io/expectations/expectation_path.h"
#include "io/tree/node.h"
#include "model/rule_set.h"

namespace glgate {

struct ExpectationFile {
  std::string name;                     // as written; may be empty
  std::vector<WantedContext> contexts;  // empty if neither it nor a parent names any
  Location context_location;
  RuleSet rules;
  std::set<std::string> private_extensions;
  std::vector<Diagnostic> warnings;  // of this file only, not of its parents
  // See Expectation for these two.
  std::vector<Premise> premises;
  std::vector<Diagnostic> version_warnings;
};

// Gives the file that an item of `extends` names, or throws InputError.
using ParentLoader = std::function<const ExpectationFile&(const Node& item)>;

// Throws InputError.
ExpectationFile ReadExpectationFile(const Node& root, const ExpectationPath& file,
                                    const ParentLoader& load_parent);

}  // namespace glgate
