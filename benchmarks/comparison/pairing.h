// Pairs each row of one run with the same row of another, and says what cannot be paired.
#pragma once

#include <string>
#include <vector>

#include "benchmarks/comparison/benchmark_diff.h"

namespace glgate {

struct RowPair {
  std::string name;  // <renderer>/<family>/...
  std::vector<double> old_times;
  std::vector<double> new_times;
  MachineDrift drift;
};

// Returns the rows that can be compared, and adds the drifts, problems and notes to `diff`.
std::vector<RowPair> PairRuns(const BenchmarkResults& old_results,
                              const BenchmarkResults& new_results, OtherSetup other_setup,
                              BenchmarkDiff& diff);

}  // namespace glgate
