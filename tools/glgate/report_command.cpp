#include "commands.h"
#include "formats/result_source.h"
#include "formats/text_file.h"
#include "model/text.h"
#include "report/console.h"
#include "report/csv.h"
#include "report/html/page.h"
#include "report/markdown_report.h"
#include "report/tally.h"
#include "terminal.h"

namespace glgate {
namespace {

using Rendering = std::string (*)(const Merged&);

Rendering RenderingFor(const std::string& path) {
  const std::string name = Lower(path);
  if (name.ends_with(".html")) return HtmlReport;
  if (name.ends_with(".md")) return MarkdownReport;
  if (name.ends_with(".csv")) return [](const Merged& it) { return CsvText(it.run); };
  throw InputError({path}, "the name of a report ends in .html, .md or .csv");
}

std::string MergedConsoleText(const Merged& merged) {
  std::string text;
  if (merged.has_checks || !merged.run.problems.empty()) {
    text = ConsoleText(merged.run, {.color = UsesColor()});
  }
  for (const std::string& fault : merged.benchmark_faults) text += Indented(fault, 2) + '\n';
  if (!merged.has_checks || !merged.benchmark_faults.empty()) {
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

  ExitCode Execute() override {
    for (const std::string& path : outputs_) {
      RenderingFor(path);
      CheckOutputFile(path);
    }
    ResultFiles files = ReadResultFiles(results_);
    const std::vector<std::string> errors = files.errors;
    const Merged merged = Merge(std::move(files));
    for (const std::string& path : outputs_) WriteTextFile(path, RenderingFor(path)(merged));
    WriteTextFile("-", MergedConsoleText(merged));
    for (const std::string& error : errors) PrintAside("not merged", error);
    return merged.code;
  }

 private:
  std::vector<std::string> results_;
  std::vector<std::string> outputs_;
};

}  // namespace

std::unique_ptr<Command> NewReportCommand() { return std::make_unique<ReportCommand>(); }

}  // namespace glgate
