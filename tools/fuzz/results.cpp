#include "formats/benchmarks/benchmark_json.h"
#include "formats/result_file.h"
#include "formats/text_file.h"
#include "fuzz.h"
#include "report/console.h"
#include "report/html/page.h"
#include "report/markdown_report.h"

namespace glgate {

void Fuzz(std::string_view input) {
  const std::string text = DecodeText(std::string(input), "input");
  ResultFiles files;
  if (std::optional<Run> run = ParseResultFile(text, "input")) {
    files.checks.assign(2, {"input", *run});  // twice, so that the names clash
  } else {
    files.benchmarks.push_back({"input", ParseBenchmarkResults(text, "input")});
    BenchmarkJsonText(files.benchmarks[0].results);
  }
  const Merged merged = Merge(std::move(files));
  ConsoleText(merged.run, {.verbose = true});
  HtmlReport(merged);
  MarkdownReport(merged);
}

}  // namespace glgate
