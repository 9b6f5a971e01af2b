#include "report/csv.h"

namespace glgate {
namespace {

// deqp-runner counts a status as a success exactly where glgate counts the verdict as one.
const char* DeqpStatus(Verdict verdict, bool allow_unknown) {
  switch (verdict) {
    case Verdict::kPass:
      return "Pass";
    case Verdict::kWarn:
      return "Warn";
    case Verdict::kFail:
      return "Fail";
    case Verdict::kCrash:
      return "Crash";
    case Verdict::kTimeout:
      return "Timeout";
    case Verdict::kSkip:
      return "Skip";
    case Verdict::kWaived:
      return "ExpectedFail";
    case Verdict::kStale:
      return "UnexpectedImprovement(Pass)";
    case Verdict::kUnknown:
      break;
  }
  return allow_unknown ? "Skip" : "Missing";
}

}  // namespace

std::string CsvText(const Run& run) {
  std::string text;
  for (const Result& result : run.results) {
    text += FullName(result.name) + ',' + DeqpStatus(result.outcome.verdict, run.allow_unknown);
    text += '\n';
  }
  return run.problems.empty() ? text : text + "glgate.decision,Missing\n";
}

}  // namespace glgate
