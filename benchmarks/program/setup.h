// Describes what this process measures with, so that bench-diff can tell whether two runs compare.
#pragma once

#include "benchmarks/results/benchmark_results.h"

namespace glgate {

BenchmarkMachine ThisMachine();

// How glgate-bench was built, and how many CPUs it may use.
TextsByName ProgramSettings();

// The environment variables that are set and are known to change a driver's speed.
TextsByName SpeedVariables();

}  // namespace glgate
