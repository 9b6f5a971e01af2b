#pragma once

#include <string>

#include "fleet/diff.h"

namespace glgate {

// For a terminal: the changes under each renderer and context, then a count for each effect.
std::string DiffText(const Difference& difference);

// For a merge request. A driver's strings are escaped, so they cannot act as markup.
std::string DiffMarkdown(const Difference& difference);

// A list for each effect, and one of the reasons why the new snapshot is incomplete.
std::string DiffJson(const Difference& difference);

}  // namespace glgate
