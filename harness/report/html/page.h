#pragma once

#include "results/merge.h"

namespace glgate {

// A self-contained page. Only its search and its filter need JavaScript. `benchmark_charts` is
// HTML.
std::string HtmlReport(const Merged& merged, const std::string& benchmark_charts);

}  // namespace glgate
