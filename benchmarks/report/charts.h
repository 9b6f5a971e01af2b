#pragma once

#include "benchmarks/results/benchmark_results.h"

namespace glgate::html {

// A chart for each benchmark, with a bar for each renderer, and then every figure as a table.
std::string Charts(const BenchmarkResults& results);

}  // namespace glgate::html
