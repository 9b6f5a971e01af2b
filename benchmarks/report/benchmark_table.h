// Tables of benchmark results, with one column for each renderer, and of the change between two
// runs.
#pragma once

#include "benchmarks/comparison/benchmark_diff.h"

namespace glgate {

// The cells are plain text, so that every report format can lay them out.
struct BenchmarkTable {
  // The first line is the heading. The others have a label, and then a cell for each renderer: the
  // median of its repetitions, or "-". Lines that are computed from the rows, such as ratios, come
  // last.
  std::vector<std::vector<std::string>> lines;
  std::vector<std::string> notes;  // what each renderer is; what was left out, and why
};

BenchmarkTable TableOf(const BenchmarkResults& results);

// For a terminal.
std::string BenchmarkText(const BenchmarkResults& results);
std::string BenchmarkDiffText(const BenchmarkDiff& diff, bool every_row);

// Three significant digits and a unit: "4.70 us".
std::string DurationText(double nanoseconds);

// Lays out cells in columns. The first column is aligned left, and the others right.
std::string AlignedText(const std::vector<std::vector<std::string>>& lines);

}  // namespace glgate
