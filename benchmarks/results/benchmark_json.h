// Benchmark results in Google Benchmark's JSON format. What that has no place for (the drivers'
// strings, and what was left out and why) is under "glgate" in its "context".
#pragma once

#include "base/names.h"
#include "benchmarks/results/benchmark_results.h"
#include "io/tree/node.h"

namespace glgate {

enum class TimeUnit { kNanosecond, kMicrosecond, kMillisecond, kSecond };

template <>
struct EnumNames<TimeUnit> {
  static constexpr std::string_view kNames[] = {"ns", "us", "ms", "s"};
};

// What the --benchmark_* flags of these names change in the output.
struct BenchmarkOutputOptions {
  TimeUnit time_unit = TimeUnit::kNanosecond;
  bool aggregates_only = false;
  std::map<std::string, std::string> context;
};

// Each repetition, then their mean, median, stddev and cv, as Google Benchmark has them.
std::string BenchmarkJsonText(const BenchmarkResults& results,
                              const BenchmarkOutputOptions& options = {});
std::string BenchmarkCsvText(const BenchmarkResults& results,
                             const BenchmarkOutputOptions& options = {});

// Whether this JSON is meant as benchmark results, rather than as another kind of file.
bool IsBenchmarkJson(const Node& root);

// The "glgate" section may be absent. Aggregates are not read. Both throw InputError.
BenchmarkResults ReadBenchmarkResults(const Node& root, const std::string& file);
BenchmarkResults ParseBenchmarkResults(std::string_view text, const std::string& file);

// The parts that glgate-bench's records share with the file.
double NanosecondsIn(TimeUnit unit);
void AddMachine(const BenchmarkMachine& machine, Node& map);
BenchmarkMachine ReadMachine(const Node& map);
void AddRepetition(const Repetition& repetition, TimeUnit unit, Node& map);
Repetition ReadRepetition(const Node& map);
// With the names of its rows and the reasons of those left out, but no repetitions.
Node RendererOutlineNode(const RendererBenchmarks& renderer);
RendererBenchmarks ReadRendererOutline(const Node& node);
Node RowOutlineNode(const BenchmarkRow& row);
BenchmarkRow ReadRowOutline(const Node& node);

}  // namespace glgate
