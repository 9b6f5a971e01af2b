#include "judge/result.h"

#include <fmt/format.h>

#include "base/text.h"
#include "base/utf8.h"

namespace glgate {

std::string SuiteName(const TestName& name) {
  return name.renderer + '/' + Identifier(NameOf(name.context)) + '/' + name.expectation;
}

std::string FullName(const TestName& name) { return SuiteName(name) + '.' + KeyText(name.key); }

void MarkStale(Result& result, const Location& waiver) {
  result.outcome.verdict = Verdict::kStale;
  result.waiver = fmt::format("passes now: remove or narrow the waiver at {}", LineText(waiver));
}

std::string Explanation(const Result& result) {
  const Outcome& outcome = result.outcome;
  std::vector<std::string> values;
  if (!outcome.found.empty()) values.push_back("found " + PrintableLine(outcome.found));
  if (!outcome.required.empty()) values.push_back("required " + outcome.required);
  std::vector<std::string> lines = {Join(values, ", "), outcome.detail, result.waiver};
  std::erase(lines, "");
  return Join(lines, "\n");
}

}  // namespace glgate
