#include <algorithm>
#include <optional>

#include "base/text.h"
#include "benchmarks/report/charts.h"
#include "benchmarks/report/merged_benchmarks.h"
#include "benchmarks/results/benchmark_json.h"
#include "commands.h"
#include "io/results/result_source.h"
#include "io/text/text_file.h"
#include "old_results.h"
#include "report/console.h"
#include "report/csv.h"
#include "report/html/page.h"
#include "report/markdown_report.h"
#include "report/summary.h"
#include "terminal.h"

namespace glgate {
namespace {

enum class ReportFormat { kHtml, kMarkdown, kCsv };

std::optional<ReportFormat> FormatNamedBy(const std::string& path) {
  const std::string name = Lower(path);
  if (name.ends_with(".html")) return ReportFormat::kHtml;
  if (name.ends_with(".md")) return ReportFormat::kMarkdown;
  if (name.ends_with(".csv")) return ReportFormat::kCsv;
  return std::nullopt;
}

ReportFormat FormatOfReport(const std::string& path) {
  if (const std::optional<ReportFormat> format = FormatNamedBy(path)) return *format;
  throw InputError({path}, "the name of a report ends in .html, .md or .csv");
}

std::string ReportText(ReportFormat format, const Merged& merged,
                       const BenchmarkResults& benchmarks) {
  if (format == ReportFormat::kHtml) return HtmlReport(merged, html::Charts(benchmarks));
  if (format == ReportFormat::kMarkdown)
    return MarkdownReport(merged, BenchmarksMarkdown(benchmarks));
  return CsvText(merged.run);
}

std::string MergedConsoleText(const Merged& merged) {
  std::string text;
  if (merged.has_checks || !merged.run.problems.empty()) {
    text = ConsoleText(merged.run, {.color = UsesColor()});
  }
  for (const std::string& failure : merged.benchmarks.failures) text += Indented(failure, 2) + '\n';
  if (!merged.has_checks || !merged.benchmarks.failures.empty()) {
    text += Upper(Headline(merged)) + ": " + SummaryText(merged) + '\n';
  }
  return text;
}

class ReportCommand final : public Command {
 public:
  Usage Describe() override {
    return {"report",
            "Merge the results of checks and benchmarks; exits as the merged check would",
            {{"RESULT", &results_, "", "From `check --gtest_output` or `bench -o`", true},
             {"-o,--output", &outputs_, "FILE",
              "The report: .html, .md or .csv; may be given more than once", true}},
            {"glgate report results/*.xml bench.json -o report.html",
             "glgate report shard-*.xml -o summary.md -o results.csv"}};
  }

  void Prepare(std::span<const std::string> arguments) override {
    for (const std::string& path : ValuesOfOption(arguments, {"-o", "--output"})) {
      // A name that is given twice may be an input too.
      if (FormatNamedBy(path) && std::count(arguments.begin(), arguments.end(), path) <= 1) {
        RetireOldResult(path);
      }
    }
  }

  ExitCode Execute() override {
    for (const std::string& path : outputs_) {
      FormatOfReport(path);
      CheckOutputFile(path, results_);
    }
    MergedBenchmarks benchmarks;
    ResultFiles files = ReadResultFiles(results_, [&](const Node& root, const std::string& file) {
      if (!IsBenchmarkJson(root)) return false;
      benchmarks.Add(ReadBenchmarkResults(root, file), file);
      return true;
    });
    files.benchmarks = benchmarks.summary();
    const std::vector<Diagnostic> errors = files.errors;
    const Merged merged = Merge(std::move(files));
    for (const std::string& path : outputs_)
      WriteTextFile(path, ReportText(FormatOfReport(path), merged, benchmarks.results()));
    WriteTextFile("-", MergedConsoleText(merged));
    for (const Diagnostic& error : errors) PrintAside("not merged", DiagnosticText(error));
    return merged.code;
  }

 private:
  std::vector<std::string> results_;
  std::vector<std::string> outputs_;
};

}  // namespace

std::unique_ptr<Command> NewReportCommand() { return std::make_unique<ReportCommand>(); }

}  // namespace glgate
