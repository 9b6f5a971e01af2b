#include "old_results.h"

#include <filesystem>
#include <optional>

#include "base/text.h"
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

}  // namespace glgate
