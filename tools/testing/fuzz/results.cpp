#include "benchmarks/report/charts.h"
#include "benchmarks/report/merged_benchmarks.h"
#include "benchmarks/results/benchmark_json.h"
#include "fuzz.h"
#include "io/results/result_file.h"
#include "io/text/text_file.h"
#include "report/console.h"
#include "report/html/page.h"
#include "report/markdown_report.h"

namespace glgate {

void Fuzz(std::string_view input) {
  const std::string text = DecodeText(std::string(input), "input");
  ResultFiles files;
  MergedBenchmarks benchmarks;
  if (std::optional<Run> run = ParseResultFile(text, "input")) {
    files.checks.assign(2, {"input", *run});  // twice, so that the names clash
  } else {
    const BenchmarkResults results = ParseBenchmarkResults(text, "input");
    BenchmarkJsonText(results);
    benchmarks.Add(results, "input");
    files.benchmarks = benchmarks.summary();
  }
  const Merged merged = Merge(std::move(files));
  ConsoleText(merged.run, {.verbose = true});
  HtmlReport(merged, html::Charts(benchmarks.results()));
  MarkdownReport(merged, BenchmarksMarkdown(benchmarks.results()));
}

}  // namespace glgate
