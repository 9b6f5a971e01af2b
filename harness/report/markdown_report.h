#pragma once

#include "results/merge.h"

namespace glgate {

// For a merge request or a job summary: each list is cut short, and says by how much.
std::string MarkdownReport(const Merged& merged, const std::string& benchmark_table);

}  // namespace glgate
