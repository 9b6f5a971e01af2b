// Whether any benchmark got slower between two runs.
#pragma once

#include "benchmarks/results/benchmark_results.h"

namespace glgate {

// The most that the chance of any false alarm may be, over all the rows of a comparison.
inline constexpr double kSignificanceLevel = 0.05;

enum class SpeedChange {
  kNone,      // within the threshold
  kSlower,    // beyond it, and significantly so
  kUnproven,  // slower beyond it, but the repetitions scatter too much to tell
  kFaster,    // beyond it, and significantly so
};

struct RowChange {
  std::string name;  // <renderer>/<family>/...
  double old_time = 0;
  double new_time = 0;  // both are medians, with the drift still in them
  double ratio = 1;     // of new to old, less the machine's drift
  SpeedChange change = SpeedChange::kNone;
};

struct MachineDrift {
  std::string renderer;
  // The least and the most by which the time of a calibration row was multiplied.
  double least = 1;
  double most = 1;
};

struct BenchmarkDiff {
  std::vector<RowChange> rows;
  std::vector<MachineDrift> drifts;
  std::vector<std::string> failures;  // what the new run's drivers failed at
  std::vector<std::string> problems;  // what could not be compared, and why
  std::vector<std::string> notes;
};

// `threshold` is a fraction: 0.25 lets a row take a quarter longer.
BenchmarkDiff DiffBenchmarks(const BenchmarkResults& old_results,
                             const BenchmarkResults& new_results, double threshold);

ExitCode ExitCodeOf(const BenchmarkDiff& diff);

}  // namespace glgate
