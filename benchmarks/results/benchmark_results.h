// The results of one `glgate bench`. All times are in nanoseconds per iteration.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "model/facts.h"

namespace glgate {

// The setting that is "false" for a renderer that draws nothing.
inline constexpr char kDrawsSetting[] = "draws";

// The counters of rows that time each iteration separately, in nanoseconds.
inline constexpr char kMedianCounter[] = "median_ns";
inline constexpr char kP99Counter[] = "p99_ns";
inline constexpr char kWorstCounter[] = "worst_ns";

using TextsByName = std::map<std::string, std::string, std::less<>>;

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
  // Why the row was not measured. kSkip: it does not apply to the renderer. kFail, kCrash or
  // kTimeout: the driver failed.
  std::optional<NoAnswer> left_out;

  bool operator==(const BenchmarkRow&) const = default;
};

struct BenchmarkMachine {
  std::string host_name;
  int num_cpus = 0;
  int mhz_per_cpu = 0;
  bool cpu_scaling_enabled = false;
  std::vector<double> load_avg;
  std::string cpu_model;  // "" if unknown

  bool operator==(const BenchmarkMachine&) const = default;
};

struct RendererBenchmarks {
  std::string name;
  std::string platform;  // "" for a snapshot
  std::string context;   // the kind of context that was measured
  TextsByName strings;   // GL_RENDERER and the like
  std::vector<BenchmarkRow> rows;
  std::optional<NoAnswer> left_out;  // as for a row; kUnknown if the renderer is absent
  TextsByName settings;     // glgate-bench's build and timing flags; release 0.1 recorded none
  TextsByName environment;  // the variables that change the driver's speed
  // Set if a launcher ran it on a machine other than that of BenchmarkResults.
  std::optional<BenchmarkMachine> machine;

  bool operator==(const RendererBenchmarks&) const = default;
};

struct BenchmarkResults {
  std::string date;          // ISO 8601
  BenchmarkMachine machine;  // that of the first renderer
  std::vector<RendererBenchmarks> renderers;

  bool operator==(const BenchmarkResults&) const = default;
};

// Calibration rows call no driver, and so measure the machine's own speed.
bool IsCalibration(std::string_view row_name);

// The other threads that a row's time depends on. Each kind has a calibration row of its own.
enum class Threads {
  kNone,
  kDispatch,    // it waits for the one thread that executes GL calls
  kRasterizer,  // it waits for a frame, which a CPU renderer spreads over every core
};
inline constexpr std::string_view kHandoffRow = "calibration/threads/handoff";
inline constexpr std::string_view kFanOutRow = "calibration/threads/fan_out";

Threads ThreadsOf(std::string_view row_name);

// Whether this calibration row applies to rows that use these threads. Those that use none apply to
// all.
bool Calibrates(std::string_view row_name, Threads threads);

// "" if it was not recorded.
std::string GlRendererOf(const RendererBenchmarks& renderer);

// The measured context's strings, in the form that IsSameDriver takes.
ContextFacts ContextFactsOf(const RendererBenchmarks& renderer);

// Returns null if there is no such row. It also finds a row that was left out.
const BenchmarkRow* FindRow(const RendererBenchmarks& renderer, std::string_view name);

// The real time of each repetition.
std::vector<double> RealTimes(const BenchmarkRow& row);

// The time of each repetition that comparisons use. For a row that times each iteration separately
// it is their median, because one interrupt can dominate the mean.
std::vector<double> TypicalTimes(const BenchmarkRow& row);

// False if the row has no repetitions, or if their median is 0, which no real work takes.
bool HasTimes(const BenchmarkRow& row);

// Interpolates between neighbouring values; a `fraction` of 0.5 gives the median. `values` must not
// be empty.
double Quantile(std::vector<double> values, double fraction);

// Whether any row was measured. Calibration rows count only if no other row was selected.
bool HasMeasurements(const BenchmarkResults& results);

// 1 if the driver failed, crashed or hung; 3 if a renderer is absent or nothing was measured.
ExitCode ExitCodeOf(const BenchmarkResults& results);

}  // namespace glgate
