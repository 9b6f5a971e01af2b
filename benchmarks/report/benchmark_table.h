// Benchmark results with the renderers side by side, and the difference of two runs.
#pragma once

#include "benchmarks/comparison/benchmark_diff.h"

namespace glgate {

// Plain text throughout, for any kind of report to lay out.
struct BenchmarkTable {
  // The first line is the heading. Each has a label, then a cell for each renderer: the median of
  // its repetitions, or "-". What follows from the rows comes after them.
  std::vector<std::vector<std::string>> lines;
  std::vector<std::string> notes;  // what each renderer is; what was left out, and why
};

BenchmarkTable TableOf(const BenchmarkResults& results);

// For a terminal.
std::string BenchmarkText(const BenchmarkResults& results);
std::string BenchmarkDiffText(const BenchmarkDiff& diff, bool every_row);

// Three figures and a unit: "4.70 us".
std::string DurationText(double nanoseconds);

// Lines of cells in aligned columns, the first to the left and the others to the right.
std::string AlignedText(const std::vector<std::vector<std::string>>& lines);

}  // namespace glgate
