#include "judge/requirement_judge.h"

#include "base/fmt.h"
#include "base/suggestion.h"
#include "base/text.h"
#include "judge/case_judge.h"
#include "judge/format_judge.h"
#include "judge/framebuffer_judge.h"
#include "judge/limit_judge.h"
#include "model/renderer_identity.h"

namespace glgate {
namespace {

constexpr char kMayBeHigher[] =
    "the driver may offer a higher version than the context that was recorded";

Verdict PassIf(bool holds) { return holds ? Verdict::kPass : Verdict::kFail; }

// The outcome for a capability that has no value: the driver's failure, or else unknown.
Outcome Unanswered(const Subject& subject, const Capability& capability) {
  const Values& values = subject.ValuesFor(capability);
  if (const NoAnswer* no_answer = FindNoAnswer(values, capability)) {
    return OutcomeOf(
        {no_answer->verdict, fmt::format("{}: {}", capability.name, no_answer->reason)});
  }
  const bool partly = values.contains(&capability);
  return {.detail = fmt::format("{} was not {}recorded", capability.name, partly ? "fully " : "")};
}

class RequirementJudge {
 public:
  RequirementJudge(const Requirement& requirement, const Check& check, const Subject& subject,
                   const Evidence& evidence)
      : requirement_(requirement),
        check_(check),
        subject_(subject),
        context_(subject.context),
        evidence_(evidence) {}

  Judgement operator()(const NeedsVersion& needs) const {
    const Capability& capability = *needs.capability;
    const Values& values = subject_.ValuesFor(capability);
    Outcome outcome;
    if (const std::optional<Version> found = FindVersion(values, capability)) {
      outcome = {PassIf(*found >= needs.version), VersionText(capability, *found)};
      if (&capability == &kVersionQuery && context_.kind == ContextKind::kGles &&
          needs.version.major < 2 && found->major >= 2) {
        outcome.verdict = Verdict::kUnknown;
        outcome.detail =
            "OpenGL ES 1 is another API, which later versions do not include and glgate does not "
            "check. If the figure is OpenGL's, write `version: {gl: ..., gles: 2.0}`";
      }
    } else if (const auto* text = FindValue<std::string>(values, capability)) {
      outcome = {Verdict::kFail, '"' + *text + "\", which holds no version"};
    } else if (outcome = Unanswered(subject_, capability);
               outcome.verdict == Verdict::kUnknown && capability.scope == Scope::kContext &&
               HasCapability(context_, capability) == Truth::kNo) {
      // GL_VERSION always exists, so this is a context from before GLSL.
      outcome = {Verdict::kFail, "no GLSL"};
    }
    if (capability.scope == Scope::kContext) UnlessVersionMayBeHigher(outcome);
    Judgement judgement = Requiring("at least " + VersionText(capability, needs.version), outcome);
    judgement.strictness = needs.version.major * 1e4 + needs.version.minor;
    return judgement;
  }

  Judgement operator()(const NeedsRenderer& needs) const {
    const std::string* name = FindString(context_, kRendererQuery);
    return Requiring("a match for " + needs.pattern.text,
                     name != nullptr ? Outcome{PassIf(needs.pattern.is_found_in(*name)), *name}
                                     : Unanswered(subject_, kRendererQuery));
  }

  Judgement operator()(const NeedsAcceleration& /*needs*/) const {
    if (AccelerationOf(subject_.renderer, context_).accelerated == Truth::kYes) {
      evidence_.Ask(AskToRead(context_.kind, kGpuQuery));
    }
    const auto [accelerated, reason] = AccelerationOf(subject_.renderer, context_);
    Outcome outcome{.detail = reason};
    if (accelerated != Truth::kUnknown) {
      const bool gpu = accelerated == Truth::kYes;
      outcome = {.verdict = PassIf(gpu), .found = gpu ? "a GPU" : "a CPU", .detail = reason};
    } else if (const NoAnswer* no_answer = FindNoAnswer(context_, kGpuQuery)) {
      outcome = OutcomeOf(*no_answer);
    }
    return Requiring("a GPU", outcome);
  }

  Judgement operator()(const NeedsFramebuffer& /*needs*/) const {
    return JudgeFramebuffer(std::array{&requirement_}, context_, evidence_);
  }

  Judgement operator()(const NeedsExtension& needs) const {
    Judgement judgement = Presence(needs.name, true);
    if (judgement.outcome.verdict == Verdict::kFail && !needs.name.registered &&
        judgement.outcome.detail.empty()) {
      judgement.outcome.detail =
          "the registry does not know this name" + SuggestExtension(needs.name.written, context_);
    }
    return judgement;
  }

  Judgement operator()(const ForbidsExtension& forbids) const {
    return Presence(forbids.name, false);
  }

  Judgement operator()(const NeedsFeature& needs) const {
    const Truth holds = Holds(needs.condition, subject_);
    Outcome outcome{PassIf(holds == Truth::kYes), "none of it"};
    if (holds == Truth::kYes) outcome.found = ConditionText(HoldingAlternative(needs.condition));
    if (holds == Truth::kUnknown) {
      outcome = Unanswered(subject_, subject_.version ? kExtensionsQuery : kVersionQuery);
      if (subject_.version_may_be_higher) outcome.detail = kMayBeHigher;
    }
    return Requiring(ConditionText(*needs.condition), outcome);
  }

  Judgement operator()(const Bound& bound) const {
    Judgement judgement = JudgeBound(bound, context_, evidence_);
    // A higher version may have a limit that this one lacks. A recorded value is judged as it is.
    if (judgement.outcome.value.empty()) UnlessVersionMayBeHigher(judgement.outcome);
    // A stored snapshot must keep its exit code under the shipped expectations. No value could have
    // failed this bound, so skipping it hides no failure.
    if (bound.advisory && requirement_.is_shipped && evidence_.live == nullptr &&
        judgement.outcome.verdict == Verdict::kUnknown) {
      judgement.outcome.verdict = Verdict::kSkip;
    }
    return judgement;
  }

  Judgement operator()(const NeedsFormat& needs) const {
    Judgement judgement = JudgeFormat(needs, requirement_.is_shipped, context_, evidence_);
    // A higher version may have a format that this one lacks.
    if (!context_.values.contains(needs.format)) UnlessVersionMayBeHigher(judgement.outcome);
    return judgement;
  }

  Judgement operator()(const RunsCases& /*runs*/) const {
    return {JudgeCase(*check_.live_case, subject_, evidence_)};
  }

 private:
  static Judgement Requiring(std::string required, Outcome outcome) {
    outcome.required = std::move(required);
    return {std::move(outcome)};
  }

  // Turns a failure into an unknown if the driver may offer a higher version than was recorded.
  void UnlessVersionMayBeHigher(Outcome& outcome) const {
    if (!subject_.version_may_be_higher || outcome.verdict != Verdict::kFail) return;
    outcome.verdict = Verdict::kUnknown;
    outcome.detail = kMayBeHigher;
  }

  // The nearest name that the driver has, or else the nearest in the registry.
  static std::string SuggestExtension(std::string_view name, const ContextFacts& context) {
    const ExtensionList* list = ExtensionsOf(context);
    const std::string own = list != nullptr ? Suggestion(name, list->names.Names()) : "";
    return own.empty() ? Suggestion(name, RegisteredExtensions()) : own;
  }

  const Condition& HoldingAlternative(const ConditionPtr& condition) const {
    if (condition->form != Condition::Form::kAny) return *condition;
    for (const ConditionPtr& part : condition->parts) {
      if (Holds(part, subject_) == Truth::kYes) return *part;
    }
    return *condition;
  }

  Judgement Presence(const ExtensionName& name, bool wanted) const {
    if (IsOfAnotherPlatform(name, subject_.renderer)) {
      return {Skipped("the renderer is on " + subject_.renderer.window_system)};
    }
    const auto word = [](bool present) { return present ? "present" : "absent"; };
    const Truth present = Advertises(subject_, name);
    Outcome outcome{PassIf(present == Known(wanted)), word(present == Truth::kYes)};
    if (present == Truth::kUnknown) {
      outcome = WindowSystemOfExtension(name.canonical).empty()
                    ? Unanswered(subject_, kExtensionsQuery)
                    : Outcome{.detail = "the platform's extensions were not recorded"};
    }
    return Requiring(word(wanted), outcome);
  }

  const Requirement& requirement_;
  const Check& check_;
  const Subject& subject_;
  const ContextFacts& context_;
  const Evidence& evidence_;
};

}  // namespace

Judgement JudgeRequirement(const Requirement& requirement, const Check& check,
                           const Subject& subject, const Evidence& evidence) {
  Judgement judgement =
      std::visit(RequirementJudge(requirement, check, subject, evidence), requirement.what);
  judgement.location = &requirement.location;
  return judgement;
}

}  // namespace glgate
