
#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"
#include "base/utf8.h"
#include "benchmarks/report/benchmark_table.h"

namespace glgate {
namespace {

std::string PercentText(double ratio) { return fmt::format("{:+.0f}%", (ratio - 1) * 100); }

std::string_view ThreadsText(Threads threads) {
  switch (threads) {
    case Threads::kDispatch:
      return " with a dispatch thread";
    case Threads::kRasterizer:
      return " with rasterizer threads";
    case Threads::kNone:
      break;
  }
  return "";
}

}  // namespace

std::string BenchmarkDiffText(const BenchmarkDiff& diff, bool every_row) {
  constexpr const char* kLabels[] = {"same", "SLOWER", "unproven", "faster"};  // by SpeedChange
  std::vector<std::vector<std::string>> lines = {
      {"Benchmark", "old", "new", "corrected", "verdict"}};
  for (const RowChange& row : diff.rows) {
    if (!every_row && row.change == SpeedChange::kNone) continue;
    lines.push_back({row.name, DurationText(row.old_time), DurationText(row.new_time),
                     PercentText(row.ratio), kLabels[static_cast<int>(row.change)]});
  }
  std::string text = lines.size() > 1 ? AlignedText(lines) + '\n' : "";

  for (const MachineDrift& drift : diff.drifts) {
    text += fmt::format("{}: the calibration rows' times drifted by {} to {}{}\n",
                        Printable(drift.renderer), PercentText(drift.min), PercentText(drift.max),
                        ThreadsText(drift.threads));
  }
  for (const std::string& note : diff.notes) text += Printable(note) + '\n';
  for (const std::string& failure : diff.failures) text += "FAIL " + Printable(failure) + '\n';
  for (const std::string& problem : diff.problems) {
    text += "No decision: " + Printable(problem) + '\n';
  }
  const auto count = [&](SpeedChange change) {
    return std::count_if(diff.rows.begin(), diff.rows.end(),
                         [&](const RowChange& row) { return row.change == change; });
  };
  return text + fmt::format("{} compared: {} slower, {} faster, {} slower but not significantly\n",
                            Counted(diff.rows.size(), "row"), count(SpeedChange::kSlower),
                            count(SpeedChange::kFaster), count(SpeedChange::kUnproven));
}

}  // namespace glgate
