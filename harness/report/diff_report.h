#pragma once

#include <string>

#include "fleet/diff.h"

namespace glgate {

// For a terminal: the changes under each renderer and context, then how many there are of each
// kind.
std::string DiffText(const Difference& difference);

// For a merge request. Whatever a driver wrote stays text.
std::string DiffMarkdown(const Difference& difference);

// A list for each effect, and one of the reasons why the new snapshot is incomplete.
std::string DiffJson(const Difference& difference);

}  // namespace glgate
