#pragma once

#include "judge/merge.h"

namespace glgate {

// One file that needs no other, and no network. Without scripts it lacks only the search and
// switch.
std::string HtmlReport(const Merged& merged);

}  // namespace glgate
