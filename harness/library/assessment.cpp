
#include <algorithm>

#include "base/fmt.h"
#include "base/suggestion.h"
#include "base/text.h"
#include "base/utf8.h"
#include "judge/judge.h"
#include "judge/tally.h"
#include "library/access.h"
#include "report/console.h"
#include "results/run.h"

namespace glgate {
namespace {

// In the order of Grade.
constexpr Verdict kVerdictsOfGrades[] = {Verdict::kPass, Verdict::kWarn, Verdict::kFail,
                                         Verdict::kSkip, Verdict::kUnknown};
constexpr std::string_view kGradeSummaries[] = {"met", "met, with warnings", "not met",
                                                "no requirement applies", "not decided"};

Grade GradeOf(Verdict verdict) {
  const auto* found =
      std::find(std::begin(kVerdictsOfGrades), std::end(kVerdictsOfGrades), verdict);
  if (found == std::end(kVerdictsOfGrades)) return Grade::kFail;
  return static_cast<Grade>(found - kVerdictsOfGrades);
}

std::string WantedContextsText(const Expectation& expectation) {
  std::vector<std::string> names;
  for (const WantedContext& it : expectation.contexts) names.emplace_back(NameOf(it.kind));
  return fmt::format("a {} context", Join(names, " or "));
}

// Whether glgate-probe could tell what is unknown here.
bool NeedsProbe(const Check& check) {
  if (check.rules.empty()) return false;
  const auto& what = check.rules[0].requirement->what;
  return std::holds_alternative<RunsCases>(what) || std::holds_alternative<NeedsFramebuffer>(what);
}

Assessment JudgeAll(const Requirements& requirements, const std::string& renderer, ContextKind kind,
                    ChosenContext context, const Evidence& evidence) {
  const auto& [expectation, checks] = detail::Access::Of(requirements);
  context.outcome.required = WantedContextsText(expectation);
  std::vector<Finding> findings;
  std::vector<Key> keys;
  Tally tally;
  for (const Check& check : checks) {
    const Judgement judgement = Judge(check, context, evidence);
    const Outcome& outcome = judgement.outcome;
    const bool left_to_probe = outcome.verdict == Verdict::kUnknown && NeedsProbe(check);
    keys.push_back(check.key);
    tally.Add(check.key.kind, outcome.verdict);
    findings.push_back(
        {KeyText(check.key), GradeOf(outcome.verdict), outcome.found, outcome.required,
         left_to_probe ? "not checked inside a program; `glgate check` does it" : outcome.detail,
         LineText(judgement.location != nullptr ? *judgement.location
                                                : RowOf(expectation, check, kind))});
  }
  const Grade grade = GradeOf(tally.Overall());
  return detail::Access::Make<Assessment>(
      {expectation.name + " on " + renderer, std::move(findings), std::move(keys), grade});
}

}  // namespace

Assessment Assess(const Requirements& requirements, const Capabilities& capabilities,
                  const LiveAnswers& answers, std::set<Question>* open_questions) {
  const auto& read = detail::Access::Of(capabilities);
  const ContextKind kind = read.context().kind;
  ChosenContext context{.outcome = {Verdict::kFail, fmt::format("a {} context", NameOf(kind))}};
  for (const WantedContext& wanted : detail::Access::Of(requirements).expectation.contexts) {
    if (FindContext(read.renderer, wanted.kind) == nullptr) continue;
    context.facts = &read.context();
    context.outcome.verdict = Verdict::kPass;
  }
  return JudgeAll(requirements, capabilities.renderer(), kind, context,
                  {read.renderer, &answers, open_questions});
}

Assessment AssessRefusal(const Requirements& requirements, const std::string& renderer,
                         const std::string& reason) {
  const RendererFacts nothing;
  return JudgeAll(requirements, renderer,
                  detail::Access::Of(requirements).expectation.contexts[0].kind,
                  {.outcome = {.verdict = Verdict::kFail, .detail = reason}}, {nothing});
}

bool Assessment::met() const { return grade() == Grade::kPass || grade() == Grade::kWarn; }

Grade Assessment::grade() const { return impl_->grade; }

const std::vector<Finding>& Assessment::findings() const { return impl_->findings; }

bool Assessment::HasFeature(std::string_view name) const {
  const std::string in_tests = Identifier(name);
  std::vector<std::string_view> features;
  for (std::size_t i = 0; i < impl_->keys.size(); ++i) {
    const Key& key = impl_->keys[i];
    if (key.kind != Kind::kFeature) continue;
    if (key.name == in_tests) return impl_->findings[i].grade == Grade::kPass;
    features.push_back(key.name);
  }
  throw Error(
      fmt::format("the expectation has no feature '{}'{}", name, Suggestion(name, features)));
}

std::string Assessment::Text() const {
  std::string text = fmt::format("{}: {}\n", PrintableLine(impl_->title),
                                 kGradeSummaries[static_cast<int>(grade())]);
  for (const Finding& it : impl_->findings) {
    if (it.grade == Grade::kPass || (it.grade == Grade::kSkip && grade() != Grade::kSkip)) continue;
    const Result result{.outcome = {kVerdictsOfGrades[static_cast<int>(it.grade)], it.found,
                                    it.required, it.detail}};
    const std::string word = Upper(NameOf(result.outcome.verdict));
    const std::string lines = fmt::format("{}\n{}\n{}", it.name, Explanation(result), it.location);
    text += fmt::format("{} {}\n", word, Indented(lines, word.size() + 1));
  }
  return text;
}

}  // namespace glgate
