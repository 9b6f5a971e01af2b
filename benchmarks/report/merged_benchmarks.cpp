#include "benchmarks/report/merged_benchmarks.h"

#include <set>

#include "base/fmt.h"
#include "base/text.h"
#include "benchmarks/report/benchmark_table.h"
#include "report/markdown.h"

namespace glgate {

void MergedBenchmarks::Add(BenchmarkResults file_results, const std::string& file) {
  const ExitCode code = ExitCodeOf(file_results);
  summary_.code = Worst(summary_.code, code);
  const std::size_t earlier_failures = summary_.failures.size();
  std::vector<std::string> renderers;
  for (RendererBenchmarks& renderer : file_results.renderers) {
    const std::string name = renderers.emplace_back(names_.Take(renderer.name));
    if (name != renderer.name) {
      summary_.notes.push_back(fmt::format(
          "in benchmarks, {} is the {} of {}: an earlier file has a renderer of that name", name,
          renderer.name, file));
    }
    AddFailure(name, renderer.left_out);
    for (const BenchmarkRow& row : renderer.rows) AddFailure(name + '/' + row.name, row.left_out);
    results_.renderers.emplace_back(std::move(renderer)).name = name;
  }
  summary_.renderer_count = results_.renderers.size();
  if (code != ExitCode::kOk && summary_.failures.size() == earlier_failures) {
    summary_.failures.push_back(file + " holds no repetition of any benchmark");
  }

  const BenchmarkMachine& machine = file_results.machine;
  std::string source = fmt::format("{}: benchmarks of {}", file, Join(renderers, ", "));
  if (!machine.host_name.empty()) source += ", on " + machine.host_name;
  if (machine.num_cpus > 0) source += " with " + Counted(machine.num_cpus, "CPU");
  if (!file_results.date.empty()) source += ", " + file_results.date;
  summary_.sources.push_back(std::move(source));
}

void MergedBenchmarks::AddFailure(const std::string& name,
                                  const std::optional<NoAnswer>& left_out) {
  if (!left_out || left_out->verdict == Verdict::kSkip) return;
  summary_.failures.push_back(
      fmt::format("benchmark {}: {}: {}", name, NameOf(left_out->verdict), left_out->reason));
}

std::string BenchmarksMarkdown(const BenchmarkResults& results) {
  constexpr std::size_t kMaxColumns = 7;
  const std::vector<Cells> lines = TableOf(results).lines;
  std::vector<Cells> shown;
  std::set<std::string> families;
  for (Cells line : lines) {
    const std::size_t slash = line[0].find('/');
    const bool is_measured = slash != std::string::npos && !IsCalibration(line[0]);
    if (!shown.empty() && !(is_measured && families.insert(line[0].substr(0, slash)).second)) {
      continue;
    }
    line.resize(std::min(line.size(), kMaxColumns));
    shown.push_back(std::move(line));
  }
  if (shown.size() == 1) return "";
  return MarkdownTable(shown[0], std::span(shown).subspan(1)) +
         fmt::format("\nMedians, one row of each family. The HTML report has all rows of {}.\n",
                     Counted(results.renderers.size(), "renderer"));
}

}  // namespace glgate
