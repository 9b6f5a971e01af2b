// What holds for a limit whatever its minimum is.

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "base/text.h"
#include "cases/contract/contract.h"
#include "cases/contract/findings.h"
#include "probe/limit_query.h"

namespace glgate::contract {
namespace {

// Judges each limit that the context has and that `applies`. `fault_of` gives what is wrong with a
// value, or "". A limit that gives no value is left to LimitsAnswer.
Outcome JudgeValues(const LiveContext& context, std::string required,
                    const std::function<bool(const Limit&)>& applies,
                    const std::function<std::string(const Limit&, const Numbers&)>& fault_of) {
  Findings findings(std::move(required));
  std::size_t asked = 0;
  std::size_t judged = 0;
  for (const Limit& limit : AllLimits()) {
    if (!applies(limit) || !context.Has(limit)) continue;
    ++asked;
    const Numbers value = QueryLimit(context, limit).value;
    if (value.empty()) continue;
    ++judged;
    if (std::string fault = fault_of(limit, value); !fault.empty()) findings.Fail(std::move(fault));
  }
  if (asked == 0) return Skipped("the context has no such limit");
  if (judged == 0) return Undecided("none of these limits answers");
  return findings.Conclude(Counted(judged, "such limit"));
}

std::string ValueFor(const Limit& limit, const Numbers& value) {
  return fmt::format("{} for {}", ValueText(value), limit.name);
}

}  // namespace

Outcome LimitsAnswer(const LiveContext& context) {
  Findings findings("a value for each limit of the context's version and extensions");
  std::size_t count = 0;
  for (const Limit& limit : AllLimits()) {
    if (!context.Has(limit)) continue;
    ++count;
    const LimitAnswer answer = QueryLimit(context, limit);
    if (answer.value.empty()) findings.Fail(fmt::format("no {}: {}", limit.name, answer.failure));
  }
  return findings.Conclude(Counted(count, "value"));
}

// A negative size is what an overflow looks like, and some limits have no minimum to catch it.
Outcome LimitSigns(const LiveContext& context) {
  return JudgeValues(
      context, "counts and sizes that are not negative, and ranges that run upward",
      [](const Limit& limit) {
        return !(limit.name.starts_with("GL_MIN_") && limit.name.ends_with("_OFFSET"));
      },
      [](const Limit& limit, const Numbers& value) {
        const bool wrong = limit.direction == Direction::kRange
                               ? value[0] > value[1]
                               : *std::min_element(value.begin(), value.end()) < 0;
        return wrong ? ValueFor(limit, value) : "";
      });
}

Outcome VectorsMatchComponents(const LiveContext& context) {
  return JudgeValues(
      context, "one vector for every four components",
      [&context](const Limit& limit) {
        return limit.name.ends_with("_VECTORS") && context.Has(*TwinOf(limit));
      },
      [&context](const Limit& limit, const Numbers& vectors) -> std::string {
        const Limit& twin = *TwinOf(limit);
        const LimitAnswer components = QueryLimit(context, twin);
        if (components.value.empty())
          return fmt::format("no {}: {}", twin.name, components.failure);
        if (vectors == FromTwin(limit, components.value)) return "";
        return ValueFor(limit, vectors) + " and " + ValueFor(twin, components.value);
      });
}

// The specifications stop short of saying "a power of two", but programs align with a mask.
Outcome Alignments(const LiveContext& context) {
  return JudgeValues(
      context, "alignments that are powers of two",
      [](const Limit& limit) { return limit.name.ends_with("_ALIGNMENT"); },
      [](const Limit& limit, const Numbers& value) {
        return std::has_single_bit(value[0].AsUint64()) ? "" : ValueFor(limit, value);
      });
}

}  // namespace glgate::contract
