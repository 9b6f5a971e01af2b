#include "judge/case_judge.h"

#include "base/fmt.h"

namespace glgate {

Outcome JudgeCase(const CaseDeclaration& declaration, const Subject& subject,
                  const Evidence& evidence) {
  if (evidence.live == nullptr) return Skipped("needs a live context");
  if (Holds(declaration.needs, subject) == Truth::kNo) {
    return Skipped(declaration.skip_reason.empty()
                       ? "applies only if " + ConditionText(*declaration.needs)
                       : declaration.skip_reason);
  }
  const auto run = [&](const Key& key) {
    return evidence.Ask({Step::kRunCase, subject.context.kind, KeyText(key)});
  };
  const Outcome not_run{.detail = "it was not run"};
  if (declaration.prerequisite) {
    const Outcome* first = run(*declaration.prerequisite);
    if (first == nullptr) return not_run;
    if (IsFailure(first->verdict)) {
      return {.detail =
                  fmt::format("not run, because {} fails", KeyText(*declaration.prerequisite))};
    }
  }
  const Outcome* answer = run(declaration.key);
  if (answer == nullptr) return not_run;
  Outcome outcome = *answer;
  if (declaration.key.kind == Kind::kProof && !evidence.renderer.draws && Passes(outcome.verdict)) {
    outcome.verdict = Verdict::kSkip;
    outcome.detail = "the driver accepted every call, but the renderer has `draws: false`";
  }
  return outcome;
}

}  // namespace glgate
