#include "judge/gaps.h"

namespace glgate {
namespace {

bool IsCrashOrTimeout(const NoAnswer& no_answer) {
  return no_answer.verdict == Verdict::kCrash || no_answer.verdict == Verdict::kTimeout;
}

// Returns a failed query that shows a lost context, or null. A context counts as lost if a query
// raised GL_CONTEXT_LOST, or if the query of every limit failed.
const NoAnswer* SignOfLostContext(const ContextFacts& context) {
  // Every real context has more limits than this. A hand-written snapshot may list only a few.
  constexpr std::size_t kMinLimitsOfACapture = 10;
  std::vector<const NoAnswer*> refusals;
  for (const auto& [capability, fact] : context.values) {
    const std::optional<NoAnswer>& no_answer = fact.no_answer;
    if (capability->kind != Kind::kLimit || !no_answer || no_answer->verdict != Verdict::kFail)
      continue;
    if (no_answer->cause == NoAnswer::Cause::kContextLost) return &*no_answer;
    refusals.push_back(&*no_answer);
  }
  return refusals.size() >= kMinLimitsOfACapture && !HasValueOfAnyLimit(context) ? refusals[0]
                                                                                 : nullptr;
}

void AddGapsOfContext(const std::string& renderer, const ContextFacts& context,
                      std::vector<Gap>& gaps) {
  const auto add = [&](Gap::Cause cause, const NoAnswer& no_answer) -> Gap& {
    return gaps.emplace_back(
        Gap{.cause = cause, .renderer = renderer, .context = context.kind, .no_answer = no_answer});
  };
  if (context.refused && context.refused->verdict != Verdict::kFail) {
    add(Gap::Cause::kContextDidNotOpen, *context.refused).is_only_unrecorded =
        !IsCrashOrTimeout(*context.refused);
  }
  for (const auto& [capability, fact] : context.values) {
    if (!fact.no_answer) continue;
    const NoAnswer& no_answer = *fact.no_answer;
    // Without these two, nobody can tell which limits there are to read.
    const bool hides_limits = capability == &kExtensionsQuery || capability == &kVersionQuery;
    if (no_answer.verdict == Verdict::kFail && !hides_limits) continue;
    // The probe of release 0.1 knows none of these, and its captures still count as whole.
    if (no_answer.cause == NoAnswer::Cause::kProbeCannotAsk &&
        (capability->kind == Kind::kProperty || capability->kind == Kind::kFormat))
      continue;
    Gap& gap = add(Gap::Cause::kQueryNotAnswered, no_answer);
    gap.capability = capability;
    gap.is_only_unrecorded = no_answer.verdict == Verdict::kUnknown && !hides_limits;
  }
  if (const NoAnswer* no_answer = SignOfLostContext(context))
    add(Gap::Cause::kStoppedAnswering, *no_answer);
  if (FindString(context, kVersionQuery) != nullptr && !VersionOf(context))
    add(Gap::Cause::kUnreadableVersion, {});
}

}  // namespace

std::vector<Gap> GapsOf(const Snapshot& snapshot) {
  if (snapshot.renderers.empty()) return {{Gap::Cause::kNoRenderer}};
  std::vector<Gap> gaps;
  for (const RendererFacts& renderer : snapshot.renderers) {
    if (renderer.failed_to_start) {
      gaps.push_back({.cause = Gap::Cause::kRendererDidNotStart,
                      .renderer = renderer.name,
                      .no_answer = *renderer.failed_to_start});
    }
    for (const ContextFacts& context : renderer.contexts)
      AddGapsOfContext(renderer.name, context, gaps);
  }
  return gaps;
}

ExitCode ExitCodeOf(std::span<const Gap> gaps) {
  ExitCode code = ExitCode::kOk;
  for (const Gap& gap : gaps) {
    code = Worst(code, IsCrashOrTimeout(gap.no_answer) ? ExitCode::kFailed : ExitCode::kUndecided);
  }
  return code;
}

}  // namespace glgate
