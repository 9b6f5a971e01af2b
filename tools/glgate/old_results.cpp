#include "old_results.h"

#include <filesystem>
#include <optional>

#include "base/fmt.h"
#include "base/text.h"
#include "benchmarks/results/benchmark_json.h"
#include "gtest/gtest_program.h"
#include "io/results/result_file.h"
#include "io/text/text_file.h"
#include "os/files.h"
#include "report/csv.h"
#include "report/html/page.h"
#include "report/markdown_report.h"
#include "report/problem_text.h"

namespace glgate {
namespace {

// Empty for anything but a regular file that can be read.
std::string StartOfFile(const std::string& path) {
  constexpr std::size_t kEnoughToTell = 4096;
  std::error_code ignored;
  if (path == "-" || !std::filesystem::is_regular_file(path, ignored)) return "";
  try {
    return os::ReadFile(path, kEnoughToTell);
  } catch (const std::system_error&) {
    return "";
  }
}

// "<renderer>/<context>/<expectation>.<kind>/<name>,Status".
bool IsCsvOfVerdicts(std::string_view start) {
  const std::vector<std::string_view> cells = Split(start.substr(0, start.find('\n')), ",");
  if (cells.size() != 2) return false;
  const std::size_t dot = cells[0].find('.');
  return dot != std::string_view::npos && ParseKey(cells[0].substr(dot + 1)) &&
         Split(cells[0].substr(0, dot), "/").size() == 3;
}

std::optional<std::string> NoDecisionLike(std::string_view start) {
  const Merged merged{
      .run = {.selection = {.digest = DigestOf({})}, .problems = {{problem::DidNotFinish{}}}},
      .code = ExitCode::kUndecided};
  const Run& run = merged.run;
  const auto result = [&run](std::string_view format) {
    return ResultWithoutTests(format, RunProperty(run, ProblemTexts(run), {}),
                              "no decision: " + ProblemText(run.problems[0]));
  };
  // GoogleTest writes a property of the run as an attribute, or in later releases as an element.
  if (Contains(start, "<testsuites") &&
      (Contains(start, " glgate=\"{") || Contains(start, "name=\"glgate\" value=")))
    return result("xml");
  if (start.starts_with('{') && Contains(start, "\"glgate\": \"{")) return result("json");
  if (start.starts_with("## glgate: ")) return MarkdownReport(merged, "");
  if (start.starts_with("<!") && Contains(start, ": glgate report</title>"))
    return HtmlReport(merged, "");
  if (IsCsvOfVerdicts(start)) return CsvText(run);
  return std::nullopt;
}

}  // namespace

void RetireOldResult(const std::string& path) {
  if (const std::optional<std::string> text = NoDecisionLike(StartOfFile(path)))
    WriteTextFile(path, *text);
}

void RetireOldBenchmarks(const std::string& path) {
  const std::string start = StartOfFile(path);
  if (!start.starts_with('{') || !Contains(start, R"("executable": "glgate-bench")") ||
      Contains(start, kOutdatedKey)) {
    return;
  }
  std::string text = ReadTextFile(path, kMaxDataBytes);
  WriteTextFile(path, text.insert(1, fmt::format("\n  \"{}\": true,", kOutdatedKey)));
}

std::string ReserveResultIn(const std::string& folder, const std::string& format) {
  const std::optional<std::string> text = NoDecisionLike(StartOfFile(folder + "glgate." + format));
  if (!text) return "";
  std::string path = GtestProgram::NewResultPathIn(folder, format);
  WriteTextFile(path, *text);
  return path;
}

std::vector<std::string> ValuesOfOption(std::span<const std::string> arguments,
                                        std::initializer_list<std::string_view> names) {
  std::vector<std::string> values;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    for (const std::string_view name : names) {
      std::string_view rest = arguments[i];
      if (!Consume(rest, name)) continue;
      if (rest.empty()) {
        if (i + 1 < arguments.size()) values.push_back(arguments[i + 1]);
      } else if (Consume(rest, "=") || !name.starts_with("--")) {
        values.emplace_back(rest);
      }
    }
  }
  return values;
}

}  // namespace glgate
