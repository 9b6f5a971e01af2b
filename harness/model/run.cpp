#include "model/run.h"

#include "model/text.h"

namespace glgate {

std::string SuiteName(const TestName& name) {
  return name.renderer + '/' + Identifier(NameOf(name.context)) + '/' + name.expectation;
}

std::string FullName(const TestName& name) { return SuiteName(name) + '.' + name.key; }

ExitCode ExitCodeOf(Verdict verdict, bool allow_unknown) {
  if (IsFailure(verdict) || verdict == Verdict::kStale) return ExitCode::kFailed;
  return verdict == Verdict::kUnknown && !allow_unknown ? ExitCode::kUndecided : ExitCode::kOk;
}

ExitCode ExitCodeOf(const Run& run) {
  ExitCode code = run.problems.empty() ? ExitCode::kOk : ExitCode::kUndecided;
  for (const Result& result : run.results) {
    code = Worst(code, ExitCodeOf(result.outcome.verdict, run.allow_unknown));
  }
  return code;
}

std::string Explanation(const Result& result) {
  const Outcome& outcome = result.outcome;
  std::vector<std::string> values;
  if (!outcome.found.empty()) values.push_back("found " + outcome.found);
  if (!outcome.required.empty()) values.push_back("required " + outcome.required);
  std::vector<std::string> lines = {Join(values, ", "), outcome.detail, result.waiver};
  std::erase(lines, "");
  return Join(lines, "\n");
}

}  // namespace glgate
