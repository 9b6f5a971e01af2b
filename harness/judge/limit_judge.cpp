#include "judge/limit_judge.h"

#include <algorithm>
#include <limits>

#include "base/fmt.h"
#include "base/text.h"

namespace glgate {
namespace {

using Side = std::vector<std::optional<Formula>>;

bool IsRecorded(const Limit& limit, const ContextFacts& context) {
  return context.values.contains(&limit);
}

LimitReading OwnReading(const Limit& limit, const ContextFacts& context, const Evidence& evidence) {
  if (const Numbers* value = FindNumbers(context, limit)) return {.value = *value};
  if (const NoAnswer* no_answer = FindNoAnswer(context, limit)) {
    return {
        .no_answer = {no_answer->verdict, fmt::format("{}: {}", limit.name, no_answer->reason)}};
  }
  const Truth exists = HasCapability(context, limit);
  if (exists == Truth::kNo) {
    return {
        .no_answer = {Verdict::kFail, fmt::format("this context does not have {}", limit.name)}};
  }
  if (exists == Truth::kYes && evidence.live != nullptr) {
    evidence.Ask(AskToRead(context.kind, limit));
  }
  return {.no_answer = {Verdict::kUnknown,
                        evidence.explains ? fmt::format("{} was not recorded", limit.name) : ""}};
}

// Whether the query failed where the catalogue says that it always does.
bool IsKnownRefusal(const Limit& limit, const ContextFacts& context,
                    const RendererFacts& renderer) {
  if (limit.refused_by.empty() || limit.refused_by != renderer.window_system) return false;
  const NoAnswer* no_answer = FindNoAnswer(context, limit);
  return no_answer != nullptr && no_answer->verdict == Verdict::kFail &&
         context.kind == ContextKind::kGlCore;
}

// "at least [1, 2]", with the figures in place of formulas where they are known.
std::string SideText(std::string_view relation, const Side& side, const Numbers& figures) {
  std::vector<std::string> elements;
  std::string formula;
  for (std::size_t i = 0; i < side.size(); ++i) {
    if (!side[i]) continue;
    elements.push_back(figures.empty() ? side[i]->text() : NumberText(figures[i]));
    if (!figures.empty() && !side[i]->IsConstant()) formula = " = " + side[i]->text();
  }
  const std::string list = Join(elements, ", ");
  return std::string(relation) + (elements.size() == 1 ? list : '[' + list + ']') + formula;
}

std::string BoundText(const Bound& bound, const Numbers& min, const Numbers& max) {
  std::vector<std::string> sides;
  if (!bound.min.empty()) sides.push_back(SideText("at least ", bound.min, min));
  if (!bound.max.empty()) sides.push_back(SideText("at most ", bound.max, max));
  std::string text = Join(sides, " and ");
  if (!bound.min.empty() && !bound.min[0]) {
    text = SideText("to include ", bound.max, max) + SideText(" to ", bound.min, min);
  }
  if (bound.or_zero) text += ", or 0";
  return bound.source.empty() ? text : fmt::format("{} ({})", text, bound.source);
}

// Evaluates the min or max for each element. If a formula uses a limit that has no value, returns
// no numbers and sets `no_answer`.
Numbers Figures(const Side& side, const ContextFacts& context, const Evidence& evidence,
                std::optional<NoAnswer>& no_answer) {
  Numbers figures;
  for (const std::optional<Formula>& formula : side) {
    figures.push_back(formula ? Evaluate(*formula, context, evidence, no_answer) : 0);
  }
  if (no_answer) figures.clear();
  return figures;
}

void CompareSide(const Bound& bound, bool is_max, const Numbers& figures, Judgement& judgement) {
  for (std::size_t i = 0; i < figures.size(); ++i) {
    if (!(is_max ? bound.max : bound.min)[i]) continue;
    const Number found = judgement.outcome.value[i];
    const std::partial_ordering order = Compare(*bound.limit, found, figures[i]);
    const double excess = found.AsDouble() - figures[i].AsDouble();
    judgement.strictness = std::max(judgement.strictness, is_max ? excess : -excess);
    if (is_max ? std::is_lteq(order) : std::is_gteq(order)) continue;
    judgement.outcome.verdict = Verdict::kFail;
    judgement.too_capable = is_max != SmallerIsBetter(*bound.limit, i);
  }
}

}  // namespace

LimitReading ReadingOf(const Limit& limit, const ContextFacts& context, const Evidence& evidence) {
  LimitReading own = OwnReading(limit, context, evidence);
  const Limit* twin = TwinOf(limit);
  if (twin == nullptr) return own;
  // Real drivers' twins can disagree, so the twin is used only if the limit itself cannot be read.
  const bool can_answer =
      IsRecorded(limit, context) ||
      (evidence.live != nullptr && HasCapability(context, limit) == Truth::kYes);
  if (can_answer && !IsKnownRefusal(limit, context, evidence.renderer)) return own;
  if (!IsRecorded(*twin, context) && HasCapability(context, *twin) == Truth::kNo) return own;
  LimitReading other = OwnReading(*twin, context, evidence);
  if (!other.value.empty()) return {.value = FromTwin(limit, other.value), .twin = twin};
  return own.no_answer.verdict == Verdict::kUnknown ? own : other;
}

Number Evaluate(const Formula& formula, const ContextFacts& context, const Evidence& evidence,
                std::optional<NoAnswer>& no_answer) {
  const auto value_of = [&](const Limit& limit) {
    LimitReading reading = ReadingOf(limit, context, evidence);
    if (reading.value.empty() && (!no_answer || no_answer->verdict == Verdict::kUnknown)) {
      no_answer = reading.no_answer;
    }
    reading.value.resize(limit.size);
    return reading.value;
  };
  return formula.Evaluate(std::cref(value_of));
}

Judgement JudgeBound(const Bound& bound, const ContextFacts& context, const Evidence& evidence) {
  const LimitReading reading = ReadingOf(*bound.limit, context, evidence);
  std::optional<NoAnswer> no_answer;
  const Numbers min = Figures(bound.min, context, evidence, no_answer);
  const Numbers max = Figures(bound.max, context, evidence, no_answer);

  Judgement judgement{.strictness = std::numeric_limits<double>::lowest()};
  Outcome& outcome = judgement.outcome;
  if (reading.value.empty()) {
    outcome = OutcomeOf(reading.no_answer);
  } else {
    outcome = no_answer ? OutcomeOf(*no_answer) : Outcome{.verdict = Verdict::kPass};
    outcome.value = reading.value;
    if (!bound.or_zero || reading.value != Numbers(bound.limit->size)) {
      CompareSide(bound, false, min, judgement);
      CompareSide(bound, true, max, judgement);
    }
  }
  if (evidence.explains) {
    if (!reading.value.empty()) outcome.found = ValueText(reading.value);
    if (reading.twin != nullptr) outcome.found += fmt::format(" (from {})", reading.twin->name);
    outcome.required = BoundText(bound, min, max);
  }
  if (bound.advisory && outcome.verdict == Verdict::kFail) outcome.verdict = Verdict::kWarn;
  return judgement;
}

}  // namespace glgate
