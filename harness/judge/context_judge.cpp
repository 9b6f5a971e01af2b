#include "judge/context_judge.h"

#include <algorithm>

#include "base/fmt.h"

namespace glgate {
namespace {

const ContextFacts* AskForContext(ContextKind kind, const Evidence& evidence) {
  for (const ContextKind real : kContextKinds) {
    if (real == kind || (kind == ContextKind::kGl && ApiOf(real) == Api::kGl)) {
      evidence.Ask({Step::kOpenContext, real});
    }
  }
  return FindContext(evidence.renderer, kind);
}

bool IsRefused(const ContextFacts* context) { return context != nullptr && context->refused; }

// `context: all` skips a context that the renderer does not offer. But an API that the platform
// advertises and cannot start is a failure.
Outcome JudgeNotOffered(ContextKind kind, const std::string& reason, const Evidence& evidence) {
  bool any_works = false;
  bool api_refused = true;
  for (const ContextKind other : kContextKinds) {
    const ContextFacts* context = AskForContext(other, evidence);
    any_works = any_works || (context != nullptr && !context->refused);
    if (ApiOf(other) == ApiOf(kind) && !IsRefused(context)) api_refused = false;
  }
  const std::vector<Api>& apis = evidence.renderer.apis;
  if (api_refused && std::find(apis.begin(), apis.end(), ApiOf(kind)) != apis.end()) {
    return {.verdict = Verdict::kFail,
            .detail = fmt::format("the platform advertises {} and cannot start it: {}",
                                  TitleOf(ApiOf(kind)), reason)};
  }
  if (!any_works) return {.detail = "the renderer has no context at all: " + reason};
  return Skipped("not offered: " + reason);
}

Outcome JudgeMissing(const WantedContext& wanted, const ContextFacts* context,
                     const Evidence& evidence) {
  const NoAnswer no_answer =
      context != nullptr ? *context->refused
                         : NoAnswer{Verdict::kUnknown,
                                    fmt::format("no {} context was recorded", NameOf(wanted.kind))};
  const bool plain_no = context != nullptr ? no_answer.verdict == Verdict::kFail
                                           : evidence.renderer.lists_all_contexts == Truth::kYes;
  if (!wanted.if_offered || !(plain_no || (context == nullptr && wanted.as_recorded))) {
    return OutcomeOf(no_answer);
  }
  const Outcome outcome = JudgeNotOffered(wanted.kind, no_answer.reason, evidence);
  return !plain_no && outcome.verdict == Verdict::kSkip ? Skipped(no_answer.reason) : outcome;
}

// A compatibility context is never higher than the core one, so the core one decides for `gl`.
bool VersionMayBeHigher(ContextKind wanted, const ContextFacts& context,
                        const RendererFacts& renderer) {
  if (VersionOf(context) >= HighestVersionOf(ApiOf(context.kind))) return false;
  if (wanted != ContextKind::kGl) return context.is_lower_bound;
  const ContextFacts* core = FindContext(renderer, ContextKind::kGlCore);
  if (core == nullptr) return context.is_lower_bound || renderer.lists_all_contexts == Truth::kNo;
  return core->refused ? context.is_lower_bound : core->is_lower_bound;
}

// `gl` is the higher of the two desktop contexts. If it is not known which that is, and the choice
// matters, this returns a context whose version is missing.
const ContextFacts* UnrankedDesktopContext(const RendererFacts& renderer) {
  const ContextFacts* core = FindContext(renderer, ContextKind::kGlCore);
  const ContextFacts* compat = FindContext(renderer, ContextKind::kGlCompat);
  if (core == nullptr || compat == nullptr || core->refused || compat->refused) return nullptr;
  if (core->values == compat->values) return nullptr;
  if (!VersionOf(*core)) return core;
  return VersionOf(*compat) ? nullptr : compat;
}

Outcome JudgeUnranked(const ContextFacts& context) {
  if (const NoAnswer* no_answer = FindNoAnswer(context, kVersionQuery)) {
    return OutcomeOf(*no_answer);
  }
  return {.detail = fmt::format("the {} context has no version, so it is not known which desktop "
                                "context is the higher",
                                NameOf(context.kind))};
}

}  // namespace

ChosenContext ChooseContext(const WantedContext& wanted, const Evidence& evidence) {
  ChosenContext chosen;
  if (const std::optional<NoAnswer>& no_answer = evidence.renderer.failed_to_start) {
    chosen.outcome = OutcomeOf(*no_answer);
    // A renderer that is not there has failed no requirement.
    if (no_answer->verdict == Verdict::kFail) chosen.outcome.verdict = Verdict::kUnknown;
  } else if (const ContextFacts* context = AskForContext(wanted.kind, evidence);
             context == nullptr || context->refused) {
    chosen.outcome = JudgeMissing(wanted, context, evidence);
  } else if (const ContextFacts* unranked = wanted.kind == ContextKind::kGl
                                                ? UnrankedDesktopContext(evidence.renderer)
                                                : nullptr) {
    chosen.outcome = JudgeUnranked(*unranked);
  } else {
    const std::string* version = FindString(*context, kVersionQuery);
    chosen = {context, {.verdict = Verdict::kPass, .found = version != nullptr ? *version : ""}};
    chosen.version_may_be_higher = VersionMayBeHigher(wanted.kind, *context, evidence.renderer);
    chosen.as_recorded = wanted.as_recorded;
    chosen.parsed_version = VersionOf(*context);
    if (evidence.live != nullptr && !evidence.live->stray_output.empty()) {
      chosen.outcome.verdict = Verdict::kWarn;
      chosen.outcome.detail = "the driver printed to stdout: " + evidence.live->stray_output;
    }
  }
  chosen.outcome.required = fmt::format("a {} context", NameOf(wanted.kind));
  return chosen;
}

}  // namespace glgate
