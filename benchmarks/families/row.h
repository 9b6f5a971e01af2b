// What a family of benchmarks is made of.
#pragma once

#include <benchmark/benchmark.h>

#include <chrono>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "cases/toolkit/errors.h"

namespace glgate {

// Times one batch of iterations.
using Timer = std::function<void(benchmark::State&)>;

struct Row {
  std::string name;  // <family>/...
  // Runs once in a process, and only if the row is selected: sets up, checks that what is to be
  // timed gives the right answer, and throws one of cases/toolkit/errors.h to leave the row out.
  std::function<Timer()> prepare;
  // If set, the timer takes this many iterations and times a part of each itself.
  int samples = 0;
  // The samples are to be seen as a whole, outliers and all, so they are taken in one batch.
  bool keeps_outliers = false;
};

using Rows = std::vector<Row>;

template <typename Action>
Timer Loop(Action action) {
  return [action](benchmark::State& state) mutable {
    action();  // other rows have had the caches, and a slow row's batch is only a few iterations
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

// Leaves the row out, as one that this renderer need not run.
inline void Require(bool condition, std::string_view reason) {
  if (!condition) throw Unsupported(std::string(reason));
}

// Leaves the row out, and fails the run.
inline void Verify(bool condition, std::string_view failure) {
  if (!condition) throw DriverFailure(std::string(failure));
}

}  // namespace glgate
