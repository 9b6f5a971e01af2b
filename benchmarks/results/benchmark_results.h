// The result of one `glgate bench`. All times are in nanoseconds, for one iteration.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "model/facts.h"

namespace glgate {

// Counters of the rows that time each iteration apart, in nanoseconds.
inline constexpr char kMedianCounter[] = "median_ns";
inline constexpr char kP99Counter[] = "p99_ns";
inline constexpr char kWorstCounter[] = "worst_ns";

// What one process measured for one row.
struct Repetition {
  std::int64_t iterations = 0;
  double real_time = 0;
  double cpu_time = 0;
  std::map<std::string, double> counters;

  bool operator==(const Repetition&) const = default;
};

struct BenchmarkRow {
  std::string name;                     // <family>/..., without the renderer
  std::vector<Repetition> repetitions;  // none if the row is left out
  // kSkip: the renderer cannot run it. kFail, kCrash, kTimeout: it should have, and did not.
  std::optional<NoAnswer> left_out;

  bool operator==(const BenchmarkRow&) const = default;
};

struct RendererBenchmarks {
  std::string name;
  std::string platform;                                     // "" for a snapshot
  std::string context;                                      // the kind that was measured
  std::map<std::string, std::string, std::less<>> strings;  // by query, as in ContextFacts
  std::vector<BenchmarkRow> rows;
  std::optional<NoAnswer> left_out;  // as for a row; kUnknown if the renderer is absent

  bool operator==(const RendererBenchmarks&) const = default;
};

struct BenchmarkMachine {
  std::string host_name;
  int num_cpus = 0;
  int mhz_per_cpu = 0;
  bool cpu_scaling_enabled = false;
  std::vector<double> load_avg;

  bool operator==(const BenchmarkMachine&) const = default;
};

struct BenchmarkResults {
  std::string date;  // ISO 8601
  BenchmarkMachine machine;
  std::vector<RendererBenchmarks> renderers;

  bool operator==(const BenchmarkResults&) const = default;
};

// Such rows call no driver, and so tell how fast the machine was.
bool IsCalibration(std::string_view row_name);

// Null if there is none of that name. A row that is left out is found too.
const BenchmarkRow* FindRow(const RendererBenchmarks& renderer, std::string_view name);

// The real time of each repetition.
std::vector<double> RealTimes(const BenchmarkRow& row);

// Interpolates between neighbours; a `fraction` of 0.5 gives the median. `values` is not empty.
double Quantile(std::vector<double> values, double fraction);

// Calibration rows count only if nothing else was asked for.
bool HasMeasurements(const BenchmarkResults& results);

// 1 if the driver failed, crashed or hung; 3 if a renderer is absent or nothing was measured.
ExitCode ExitCodeOf(const BenchmarkResults& results);

}  // namespace glgate
