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
    return evidence.Ask({Step::kRunCase,
                         subject.context.kind,
                         KeyText(key),
                         {},
                         key == declaration.key && declaration.is_light});
  };
  Outcome not_run{.detail = "it was not run"};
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
  if (declaration.key.kind != Kind::kProof || evidence.renderer.draws) return *answer;
  const std::string unchecked = "nothing failed, but the renderer has `draws: false`";
  if (Passes(answer->verdict)) return Skipped(unchecked);
  // A skip with a value would say that a part was proved.
  if (answer->verdict == Verdict::kSkip && !answer->found.empty()) {
    return Skipped(unchecked + "; " + answer->detail);
  }
  return *answer;
}

}  // namespace glgate
