#pragma once

#include "base/unique_names.h"
#include "benchmarks/results/benchmark_results.h"
#include "results/merge.h"

namespace glgate {

// The benchmark files of one `glgate report`, which may come from different machines.
class MergedBenchmarks {
 public:
  // A renderer whose name an earlier file has used gets a suffix.
  void Add(BenchmarkResults file_results, const std::string& file);

  // Has the renderers of every file, and no machine or date.
  const BenchmarkResults& results() const { return results_; }
  const BenchmarkSummary& summary() const { return summary_; }

 private:
  void AddFailure(const std::string& name, const std::optional<NoAnswer>& left_out);

  UniqueNames names_;
  BenchmarkResults results_;
  BenchmarkSummary summary_;
};

// A short Markdown table, in which the first row of each family stands for the family.
std::string BenchmarksMarkdown(const BenchmarkResults& results);

}  // namespace glgate
