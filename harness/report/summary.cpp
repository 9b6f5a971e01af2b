#include "report/summary.h"

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"
#include "report/problem_text.h"

namespace glgate {

Verdict WorstOf(const VerdictCounts& counts) {
  for (const Verdict verdict : kWorstFirst) {
    if (counts.contains(verdict)) return verdict;
  }
  return Verdict::kSkip;
}

std::string CountsText(const VerdictCounts& counts) {
  std::vector<std::string> parts;
  for (const Verdict verdict : kWorstFirst) {
    if (!counts.contains(verdict)) continue;
    parts.push_back(fmt::format("{} {}", counts.at(verdict), NameOf(verdict)));
  }
  return parts.empty() ? "no tests" : Join(parts, ", ");
}

std::map<std::string, VerdictCounts> CountsByRenderer(const Run& run) {
  std::map<std::string, VerdictCounts> counts;
  for (const Result& result : run.results) ++counts[result.name.renderer][result.outcome.verdict];
  return counts;
}

std::string NameWithoutRenderer(const TestName& name) {
  return FullName(name).substr(name.renderer.size() + 1);
}

bool Blocks(Verdict verdict, const Run& run) {
  return ExitCodeOf(verdict, run.allow_unknown) != ExitCode::kOk;
}

std::vector<std::vector<const Result*>> ResultsByWaiver(const Run& run) {
  std::vector<std::vector<const Result*>> results(run.waivers.size());
  for (const Result& result : run.results) {
    for (const std::size_t waiver : result.waivers) {
      if (result.waived_by.value_or(waiver) == waiver) results.at(waiver).push_back(&result);
    }
  }
  return results;
}

std::string LeftOutText(const Selection& selection) {
  if (selection.left_out == 0) return "narrowed by a filter or --renderer";
  return Counted(selection.left_out, "test") + " left out by a filter";
}

std::string Headline(const Merged& merged) {
  if (merged.code == ExitCode::kOk) return merged.has_checks ? "Passed" : "Benchmarks only";
  // With a bad file the exit code is 2, but the headline must still show a failed test.
  const bool failed =
      merged.code == ExitCode::kFailed || ExitCodeOf(merged.run) == ExitCode::kFailed;
  return failed ? "Failed" : "No decision";
}

std::string SummaryText(const Merged& merged) {
  VerdictCounts counts;
  for (const Result& result : merged.run.results) ++counts[result.outcome.verdict];
  std::string text = merged.has_checks ? CountsText(counts) + " on " +
                                             Counted(merged.run.renderers.size(), "renderer")
                                       : "no requirement was checked";
  if (merged.run.selection.narrowed) text += ", " + LeftOutText(merged.run.selection);
  if (merged.benchmarks.renderer_count > 0) {
    text += "; benchmarks of " + Counted(merged.benchmarks.renderer_count, "renderer");
  }
  if (!merged.benchmarks.failures.empty()) {
    text += ", with " + Counted(merged.benchmarks.failures.size(), "failure");
  }
  return text;
}

std::vector<std::string> ProblemsOf(const Merged& merged) {
  std::vector<std::string> problems = ProblemTexts(merged.run);
  problems.insert(problems.end(), merged.benchmarks.failures.begin(),
                  merged.benchmarks.failures.end());
  return problems;
}

}  // namespace glgate
