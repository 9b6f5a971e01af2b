#pragma once

#include <set>

#include "io/tree/node.h"
#include "model/condition.h"

namespace glgate {

// Reads the extension names and conditions of one file. Its functions throw InputError.
struct ConditionReader {
  // Whether a misspelt name would make the test fail, or let it pass unnoticed.
  enum class Typo { kFails, kPasses };

  // Where a typo would pass, a name must be in the registry or in `private_extensions`.
  ExtensionName ReadExtension(const Node& node, Typo typo);
  ConditionPtr ReadCondition(const Node& node, Typo typo);

  std::set<std::string> private_extensions;
  // The locations in these two lists have no file name. The caller adds it.
  std::vector<Diagnostic> warnings;
  std::vector<Diagnostic> version_warnings;
};

// Refuses ">= 4.3" and the like, with advice. People write it because waivers have such ranges.
void RefuseComparison(const Node& node, std::string_view text);

// "3.3".
Version ReadVersion(const Node& node);
// "3.3", "3.30" or "330".
Version ReadGlsl(const Node& node);

}  // namespace glgate
