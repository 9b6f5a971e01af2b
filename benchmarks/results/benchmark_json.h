// Benchmark results in Google Benchmark's JSON format. What that format has no place for is under
// context.glgate: each renderer's strings and settings, and what was left out and why.
#pragma once

#include "base/names.h"
#include "benchmarks/results/benchmark_results.h"
#include "io/tree/node.h"

namespace glgate {

// `glgate bench` adds this key to the file that it is about to replace.
inline constexpr char kOutdatedKey[] = "glgate_outdated";

enum class TimeUnit { kNanosecond, kMicrosecond, kMillisecond, kSecond };

template <>
struct EnumNames<TimeUnit> {
  static constexpr std::string_view kNames[] = {"ns", "us", "ms", "s"};
};

// The values of the --benchmark_* flags with these names.
struct BenchmarkOutputOptions {
  TimeUnit time_unit = TimeUnit::kNanosecond;
  bool aggregates_only = false;
  std::map<std::string, std::string> context;
};

// Both write each repetition, and then their mean, median, stddev and cv, as Google Benchmark does.
std::string BenchmarkJsonText(const BenchmarkResults& results,
                              const BenchmarkOutputOptions& options = {});
std::string BenchmarkCsvText(const BenchmarkResults& results,
                             const BenchmarkOutputOptions& options = {});

// Whether this JSON is meant as benchmark results, rather than as another kind of file.
bool IsBenchmarkJson(const Node& root);

// The "glgate" section may be absent. Aggregates are not read. Both throw InputError.
BenchmarkResults ReadBenchmarkResults(const Node& root, const std::string& file);
BenchmarkResults ParseBenchmarkResults(std::string_view text, const std::string& file);

// These parts of the file are also used in glgate-bench's messages.
double NanosecondsIn(TimeUnit unit);
void AddMachine(const BenchmarkMachine& machine, Node& map);
BenchmarkMachine ReadMachine(const Node& map);
void AddRepetition(const Repetition& repetition, TimeUnit unit, Node& map);
Repetition ReadRepetition(const Node& map);
// An outline has names, and the reasons for leaving rows out, but no repetitions.
Node RendererOutlineNode(const RendererBenchmarks& renderer);
RendererBenchmarks ReadRendererOutline(const Node& node);
Node RowOutlineNode(const BenchmarkRow& row);
BenchmarkRow ReadRowOutline(const Node& node);

}  // namespace glgate
