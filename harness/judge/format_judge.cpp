#include "judge/format_judge.h"

#include "base/fmt.h"
#include "base/text.h"
#include "judge/limit_judge.h"
#include "model/format.h"

namespace glgate {
namespace {

// The outcome for a format of which the context has no value.
Outcome WithoutSupport(const Format& format, bool is_shipped, const ContextFacts& context,
                       const Evidence& evidence) {
  const NoAnswer* no_answer = FindNoAnswer(context, format);
  if (is_shipped && evidence.live == nullptr && !RecordsFormats(context) &&
      (no_answer == nullptr || !IsFailure(no_answer->verdict))) {
    return Skipped(evidence.explains ? "the source records no formats" : "");
  }
  if (no_answer != nullptr) return OutcomeOf(*no_answer);
  const Truth exists = HasCapability(context, format);
  if (exists == Truth::kNo) {
    return {.verdict = Verdict::kFail,
            .found = "nothing",
            .detail = "this context's version and extensions do not include the format"};
  }
  if (exists == Truth::kYes) evidence.Ask(AskToRead(context.kind, format));
  return {.detail = fmt::format("{} was not recorded", format.name)};
}

std::string RequiredText(const NeedsFormat& needs, std::optional<Number> samples) {
  std::vector<std::string> parts = needs.abilities.Names();
  if (needs.samples) {
    const std::string& written = needs.samples->text();
    parts.push_back(samples && !needs.samples->IsConstant()
                        ? fmt::format("at least {} samples = {}", NumberText(*samples), written)
                        : fmt::format("at least {} samples", written));
  }
  const std::string text = Join(parts, ", ");
  return needs.source.empty() ? text : fmt::format("{} ({})", text, needs.source);
}

Outcome CompareSupport(const FormatSupport& support, Abilities wanted, Number samples,
                       bool is_shipped) {
  wanted.Set(Ability::kSamples, samples > 1);
  Abilities lacking = wanted.Without(support.abilities);
  if (samples > 1 && samples > support.MaxSamples()) lacking.Set(Ability::kSamples);
  if (lacking.empty()) return {.verdict = Verdict::kPass};
  Abilities surely_lacking = lacking.Without(support.unknown);
  if (surely_lacking.empty()) {
    return {.verdict = is_shipped ? Verdict::kSkip : Verdict::kUnknown,
            .detail = Join(lacking.Names(), ", ") +
                      " cannot be told inside a program; `glgate check` does it"};
  }
  Outcome outcome{.verdict = Verdict::kFail,
                  .detail = "it lacks: " + Join(surely_lacking.Names(), ", ")};
  // A waiver with no_worse_than is about the samples, and must not cover the loss of anything else.
  surely_lacking.Set(Ability::kSamples, false);
  if (surely_lacking.empty()) outcome.value = {support.MaxSamples()};
  return outcome;
}

}  // namespace

Judgement JudgeFormat(const NeedsFormat& needs, bool is_shipped, const ContextFacts& context,
                      const Evidence& evidence) {
  const FormatSupport* support = FindSupport(context, *needs.format);
  std::optional<NoAnswer> no_figure;
  std::optional<Number> samples;
  if (needs.samples) samples = Evaluate(*needs.samples, context, evidence, no_figure);
  if (no_figure) samples.reset();

  Judgement judgement;
  Outcome& outcome = judgement.outcome;
  if (support == nullptr) {
    outcome = WithoutSupport(*needs.format, is_shipped, context, evidence);
  } else {
    outcome = CompareSupport(*support, needs.abilities, samples.value_or(0), is_shipped);
    if (no_figure && outcome.verdict != Verdict::kFail) outcome = OutcomeOf(*no_figure);
    if (evidence.explains) outcome.found = SupportText(*support);
  }
  if (evidence.explains) {
    outcome.required = RequiredText(needs, samples);
    // Of several failures, one that no_worse_than cannot waive is shown.
    judgement.strictness = static_cast<double>(needs.abilities.Names().size()) +
                           (needs.samples ? 1 : 0) + (outcome.value.empty() ? 10 : 0);
  }
  if (needs.advisory && outcome.verdict == Verdict::kFail) outcome.verdict = Verdict::kWarn;
  return judgement;
}

}  // namespace glgate
