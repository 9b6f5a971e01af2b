// Parses Google Benchmark's flags. Those about timing are passed on to glgate-bench. glgate handles
// the others itself, because they apply to the combined results of all the processes.
#pragma once

#include <functional>
#include <span>

#include "benchmarks/results/benchmark_json.h"

namespace glgate {

enum class BenchFormat { kConsole, kJson, kCsv };

template <>
struct EnumNames<BenchFormat> {
  static constexpr std::string_view kNames[] = {"console", "json", "csv"};
};

struct BenchFlags {
  std::string filter;
  std::function<bool(std::string_view)> selects = [](std::string_view) { return true; };
  bool list_tests = false;
  int repetitions = 16;
  BenchFormat format = BenchFormat::kConsole;
  bool display_aggregates_only = false;
  std::string out;
  BenchFormat out_format = BenchFormat::kJson;
  BenchmarkOutputOptions output;
  double min_seconds = 0;           // the min time of one batch, including its warm-up
  std::vector<std::string> passed;  // the flags for glgate-bench
};

// Throws InputError.
BenchFlags ParseBenchFlags(std::span<const std::string> flags);

}  // namespace glgate
