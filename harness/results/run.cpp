#include "results/run.h"

#include <fmt/core.h>

#include "base/text.h"

namespace glgate {

std::string SuiteName(const TestName& name) {
  return name.renderer + '/' + Identifier(NameOf(name.context)) + '/' + name.expectation;
}

std::string FullName(const TestName& name) { return SuiteName(name) + '.' + name.key; }

std::string DigestOf(std::span<const std::string> full_names) {
  std::uint64_t sum = 0;
  for (const std::string& name : full_names) {
    std::uint64_t hash = 0xCBF29CE484222325;  // FNV-1a: std::hash differs between machines
    for (const char c : name) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3;
    sum += hash ^ hash >> 29;
  }
  return fmt::format("{:016x}", sum);
}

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
