// A row is one benchmark. This file has the helpers for writing one.
#pragma once

#include <benchmark/benchmark.h>

#include <chrono>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "benchmarks/results/benchmark_results.h"
#include "cases/toolkit/errors.h"

namespace glgate {

// Times one batch of iterations.
using Timer = std::function<void(benchmark::State&)>;

struct Row {
  std::string name;  // <family>/...
  // Runs once per process, and only if the row is selected. It sets the row up and checks that the
  // code to be timed gives the right answer. To leave the row out, it throws an exception from
  // cases/toolkit/errors.h.
  std::function<Timer()> prepare;
  // If not 0, a batch has exactly this many iterations, and the timer reports the time of each with
  // SetIterationTime.
  int samples = 0;
  // Runs one batch and keeps all its samples, in place of taking the fastest of several batches.
  bool keeps_outliers = false;
};

using Rows = std::vector<Row>;

// A timer that calls `action` once per iteration.
template <typename Action>
Timer Loop(Action action) {
  return [action](benchmark::State& state) mutable {
    action();  // warms the caches, as a slow row's batch has only a few iterations
    for ([[maybe_unused]] auto iteration : state) {
      if constexpr (std::is_void_v<decltype(action())>) {
        action();
      } else {
        auto result = action();
        benchmark::DoNotOptimize(result);
      }
    }
  };
}

template <typename Action>
double SecondsOf(Action&& action) {
  const auto start = std::chrono::steady_clock::now();
  action();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

// Reports the median, the 99th percentile and the worst of a batch's samples.
inline void SetSampleCounters(const std::vector<double>& nanoseconds, benchmark::State& state) {
  state.counters[kMedianCounter] = Quantile(nanoseconds, 0.5);
  state.counters[kP99Counter] = Quantile(nanoseconds, 0.99);
  state.counters[kWorstCounter] = Quantile(nanoseconds, 1);
}

// Unless the condition holds, skips the row as not applying to this renderer.
inline void Require(bool condition, std::string_view reason) {
  if (!condition) throw Unsupported(std::string(reason));
}

// Unless the condition holds, leaves the row out as a failure of the driver, and the run exits 1.
inline void Verify(bool condition, std::string_view failure) {
  if (!condition) throw DriverFailure(std::string(failure));
}

}  // namespace glgate
