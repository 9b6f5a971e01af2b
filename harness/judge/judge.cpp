#include "judge/judge.h"

#include "judge/framebuffer_judge.h"
#include "judge/requirement_judge.h"

namespace glgate {
namespace {

// Requirements only add up, so the worst verdict holds.
Judgement JudgeTogether(const std::vector<const Requirement*>& requirements, const Check& check,
                        const Subject& subject, const Evidence& evidence) {
  if (std::holds_alternative<NeedsFramebuffer>(requirements[0]->what)) {
    return JudgeFramebuffer(requirements, subject.context, evidence);
  }
  const auto replaces = [](const Judgement& it, const Judgement& worst) {
    const Verdict verdict = it.outcome.verdict;
    return verdict == worst.outcome.verdict ? it.strictness >= worst.strictness
                                            : RankOf(verdict) < RankOf(worst.outcome.verdict);
  };
  std::optional<Judgement> worst;
  for (const Requirement* requirement : requirements) {
    Judgement judgement = JudgeRequirement(*requirement, check, subject, evidence);
    if (!worst || replaces(judgement, *worst)) worst = std::move(judgement);
  }
  return std::move(*worst);
}

std::string WhyNoneApplies(const Check& check, const Subject& subject) {
  const auto* bound = std::get_if<Bound>(&check.rules[0].requirement->what);
  if (bound != nullptr && HasCapability(subject.context, *bound->limit) == Truth::kNo) {
    return "this context's version and extensions do not include the limit";
  }
  const auto* version = std::get_if<NeedsVersion>(&check.rules[0].requirement->what);
  if (version != nullptr && Holds(IfCapability(*version->capability), subject) == Truth::kNo &&
      version->capability->scope == Scope::kRenderer) {
    return "the renderer is on " + subject.renderer.window_system;
  }
  const Condition& condition = *check.rules[0].condition;
  return check.rules.size() == 1 && condition.size < 10
             ? "required only if " + ConditionText(condition)
             : "not required of this version with these extensions";
}

}  // namespace

Judgement Judge(const Check& check, const ChosenContext& context, const Evidence& evidence) {
  if (check.rules.empty()) return {context.outcome};
  if (context.facts == nullptr) return {Skipped("no context")};

  Subject subject(evidence.renderer, *context.facts, context.parsed_version);
  const Subject as_recorded = subject;
  subject.version_may_be_higher = context.version_may_be_higher;
  if (check.rules.size() == 1 && !check.rules[0].condition) {
    return JudgeRequirement(*check.rules[0].requirement, check, subject, evidence);
  }
  std::vector<const Requirement*> certain;
  std::vector<const Requirement*> possible;
  for (const Rule& rule : check.rules) {
    const Truth applies = Holds(rule.condition, context.as_recorded ? as_recorded : subject);
    if (applies == Truth::kYes) certain.push_back(rule.requirement.get());
    if (applies != Truth::kNo) possible.push_back(rule.requirement.get());
  }
  if (possible.empty()) return {Skipped(evidence.explains ? WhyNoneApplies(check, subject) : "")};

  // A rule that may or may not apply matters only if it would fail.
  Judgement judgement = JudgeTogether(possible, check, subject, evidence);
  if (certain.size() == possible.size() || judgement.outcome.verdict != Verdict::kFail) {
    return judgement;
  }
  if (!certain.empty()) {
    Judgement surely = JudgeTogether(certain, check, subject, evidence);
    if (IsFailure(surely.outcome.verdict)) return surely;
  }
  judgement.outcome.verdict = Verdict::kUnknown;
  judgement.outcome.detail =
      "whether this is required depends on a version or extensions that "
      "were not recorded";
  return judgement;
}

}  // namespace glgate
