// Merges the result files of any number of machines.
#pragma once

#include "results/shards.h"

namespace glgate {

// What benchmark files add to the verdict of a report. benchmarks/report/ fills it in.
struct BenchmarkSummary {
  std::size_t renderer_count = 0;
  std::vector<std::string> failures;  // what kept a `glgate bench` from exiting 0
  std::vector<std::string> notes;
  std::vector<std::string> sources;  // a line for each file
  ExitCode code = ExitCode::kOk;
};

struct ResultFiles {
  std::vector<CheckFile> checks;
  BenchmarkSummary benchmarks;
  std::vector<Diagnostic> errors;  // one for each file that is not a result, or not a whole one
  std::vector<std::string> notes;
};

struct Merged {
  // No result is dropped: where two runs have a test of one name, the later renderer gets a suffix.
  // Its selection only says whether tests were left out. Its problems include the files' errors.
  Run run;
  BenchmarkSummary benchmarks;
  std::vector<std::string> sources;  // a line for each file
  bool has_checks = false;
  ExitCode code = ExitCode::kOk;
};

Merged Merge(ResultFiles files);

}  // namespace glgate
