#include "judge/requirement_judge.h"

#include <fmt/core.h>

#include "base/text.h"
#include "judge/framebuffer_judge.h"
#include "judge/limit_judge.h"
#include "model/renderer_identity.h"

namespace glgate {
namespace {

Verdict PassIf(bool holds) { return holds ? Verdict::kPass : Verdict::kFail; }

// For a query that gave nothing: its failure, or else that it is unknown.
Outcome Unanswered(const ContextFacts& context, std::string_view query) {
  if (const NoAnswer* no_answer = FindNoAnswer(context, query)) {
    return OutcomeOf({no_answer->verdict, fmt::format("{}: {}", query, no_answer->reason)});
  }
  const bool partly = query == kExtensionsQuery && context.extensions;
  return {.detail = fmt::format("{} was not {}recorded", query, partly ? "fully " : "")};
}

class RequirementJudge {
 public:
  RequirementJudge(const Requirement& requirement, const std::string& key, const Subject& subject,
                   const Evidence& evidence)
      : requirement_(requirement),
        key_(key),
        subject_(subject),
        context_(subject.context),
        evidence_(evidence) {}

  Judgement operator()(const NeedsVersion& needs) const {
    return AtLeast(kVersionQuery, subject_.version, needs.version, VersionText);
  }

  Judgement operator()(const NeedsGlsl& needs) const {
    Judgement judgement = AtLeast(kGlslQuery, GlslOf(context_), needs.version, GlslText);
    const bool before_glsl =
        subject_.version && *subject_.version < Version{2, 0} &&
        HasExtension(context_.extensions, "GL_ARB_shading_language_100") == Truth::kNo;
    if (before_glsl && judgement.outcome.verdict == Verdict::kUnknown) {
      judgement.outcome = {Verdict::kFail, "no GLSL", judgement.outcome.required};
    }
    return judgement;
  }

  Judgement operator()(const NeedsRenderer& needs) const {
    const std::string* name = FindString(context_, kRendererQuery);
    return Requiring("a match for " + needs.pattern.text,
                     name != nullptr ? Outcome{PassIf(needs.pattern.is_found_in(*name)), *name}
                                     : Unanswered(context_, kRendererQuery));
  }

  Judgement operator()(const NeedsAcceleration& /*needs*/) const {
    if (AccelerationOf(subject_.renderer, context_).accelerated == Truth::kYes) {
      evidence_.Ask({Step::kDrawOnGpu, context_.kind});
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
      outcome = Unanswered(context_, subject_.version ? kExtensionsQuery : kVersionQuery);
    }
    return Requiring(ConditionText(*needs.condition), outcome);
  }

  Judgement operator()(const Bound& bound) const { return JudgeBound(bound, context_, evidence_); }

  Judgement operator()(const RunsCases& /*runs*/) const {
    if (evidence_.live == nullptr) return {Skipped("needs a live context")};
    const Outcome* outcome = evidence_.Ask({Step::kRunCase, context_.kind, key_});
    return {outcome != nullptr ? *outcome : Outcome{.detail = "it was not run"}};
  }

 private:
  static Judgement Requiring(std::string required, Outcome outcome) {
    outcome.required = std::move(required);
    return {std::move(outcome)};
  }

  // The nearest name that the driver has, or else the nearest in the registry.
  static std::string SuggestExtension(std::string_view name, const ContextFacts& context) {
    const std::string own =
        context.extensions ? Suggestion(name, context.extensions->names.Names()) : "";
    return own.empty() ? Suggestion(name, RegisteredExtensions()) : own;
  }

  const Condition& HoldingAlternative(const ConditionPtr& condition) const {
    if (condition->kind != Condition::Kind::kAny) return *condition;
    for (const ConditionPtr& part : condition->parts) {
      if (Holds(part, subject_) == Truth::kYes) return *part;
    }
    return *condition;
  }

  Judgement AtLeast(std::string_view query, std::optional<Version> found, Version required,
                    std::string (*text)(Version)) const {
    Outcome outcome;
    if (found) {
      outcome = {PassIf(*found >= required), text(*found)};
    } else if (const std::string* string = FindString(context_, query)) {
      outcome = {Verdict::kFail, '"' + *string + "\", which holds no version"};
    } else {
      outcome = Unanswered(context_, query);
    }
    Judgement judgement = Requiring("at least " + text(required), outcome);
    judgement.strictness = required.major * 1e4 + required.minor;
    return judgement;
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
                    ? Unanswered(context_, kExtensionsQuery)
                    : Outcome{.detail = "the platform's extensions were not recorded"};
    }
    return Requiring(word(wanted), outcome);
  }

  const Requirement& requirement_;
  const std::string& key_;
  const Subject& subject_;
  const ContextFacts& context_;
  const Evidence& evidence_;
};

}  // namespace

Judgement JudgeRequirement(const Requirement& requirement, const std::string& key,
                           const Subject& subject, const Evidence& evidence) {
  Judgement judgement =
      std::visit(RequirementJudge(requirement, key, subject, evidence), requirement.what);
  judgement.location = &requirement.location;
  return judgement;
}

}  // namespace glgate
