// Decides whether any benchmark got slower between two runs.
#pragma once

#include "benchmarks/comparison/drift.h"
#include "benchmarks/results/benchmark_results.h"

namespace glgate {

// The max probability of a false alarm in any row of one comparison.
inline constexpr double kSignificanceLevel = 0.05;

enum class SpeedChange {
  kNone,      // within the threshold
  kSlower,    // significantly slower than the threshold allows
  kUnproven,  // slower than it allows, but the repetitions scatter too much to be sure
  kFaster,    // significantly faster, by more than the threshold
};

// What to do with two runs of different machines, builds of glgate-bench or timing flags.
enum class OtherSetup { kRefuse, kAllow };

struct RowChange {
  std::string name;  // <renderer>/<family>/...
  double old_time = 0;
  double new_time = 0;  // both are medians, not corrected for the drift between the runs
  double ratio = 1;     // new time / old time, corrected for the drift
  SpeedChange change = SpeedChange::kNone;
};

struct BenchmarkDiff {
  std::vector<RowChange> rows;
  std::vector<MachineDrift> drifts;
  std::vector<std::string> failures;  // the crashes, hangs and errors of the new run
  std::vector<std::string> problems;  // what could not be compared, and why
  std::vector<std::string> notes;
};

// `threshold` is a fraction: 0.25 lets a row take a quarter longer.
BenchmarkDiff DiffBenchmarks(const BenchmarkResults& old_results,
                             const BenchmarkResults& new_results, double threshold,
                             OtherSetup other_setup = OtherSetup::kRefuse);

ExitCode ExitCodeOf(const BenchmarkDiff& diff);

}  // namespace glgate
