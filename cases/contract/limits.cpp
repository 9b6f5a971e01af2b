// Rules that hold for the values of limits, whatever their bounds in the specification are.

#include <algorithm>
#include <bit>

#include "base/fmt.h"
#include "base/text.h"
#include "cases/contract/contract.h"
#include "cases/contract/fault_list.h"
#include "probe/limit_query.h"

namespace glgate::contract {
namespace {

// Checks the value of each limit that the context has and that `applies` selects. `fault_of`
// returns what is wrong with a value, or "".
Outcome CheckValues(const LiveContext& context, std::string required,
                    const std::function<bool(const Limit&)>& applies,
                    const std::function<std::string(const Limit&, const Numbers&)>& fault_of) {
  FaultList faults(std::move(required));
  std::size_t checked = 0;
  for (const Limit& limit : AllLimits()) {
    if (!applies(limit) || !context.Has(limit)) continue;
    const Numbers value = QueryLimit(context, limit).value;
    if (value.empty()) {
      // LimitsAnswer reports this as a fault.
      faults.LeaveUnchecked(fmt::format("{} gives no value", limit.name));
      continue;
    }
    ++checked;
    if (std::string fault = fault_of(limit, value); !fault.empty()) faults.Fail(std::move(fault));
  }
  if (checked == 0) return Undecided("none of these limits answers");
  return faults.Conclude(Counted(checked, "such limit"));
}

std::string ValueFor(const Limit& limit, const Numbers& value) {
  return fmt::format("{} for {}", ValueText(value), limit.name);
}

}  // namespace

Outcome LimitsAnswer(const LiveContext& context) {
  FaultList faults("a value for each limit of the context's version and extensions");
  std::size_t count = 0;
  for (const Limit& limit : AllLimits()) {
    if (!context.Has(limit)) continue;
    ++count;
    const LimitAnswer answer = QueryLimit(context, limit);
    if (answer.value.empty()) faults.Fail(fmt::format("no {}: {}", limit.name, answer.failure));
  }
  return faults.Conclude(Counted(count, "value"));
}

// A negative size is what an overflow looks like, and some limits have no minimum to catch it.
Outcome LimitSigns(const LiveContext& context) {
  return CheckValues(
      context,
      "counts and sizes that are not negative, and ranges whose min is not above their max",
      [](const Limit& limit) { return limit.role != Role::kSignedOffset; },
      [](const Limit& limit, const Numbers& value) {
        const bool wrong = limit.direction == Direction::kRange
                               ? value[0] > value[1]
                               : *std::min_element(value.begin(), value.end()) < 0;
        return wrong ? ValueFor(limit, value) : "";
      });
}

Need NeedVectorsAndComponents() {
  std::vector<ConditionPtr> pairs;
  for (const Limit& limit : AllLimits()) {
    if (limit.role != Role::kVectors) continue;
    pairs.push_back(IfAll({IfCapability(limit), IfCapability(*TwinOf(limit))}));
  }
  return {"a limit that is given both in vectors and in components", IfAny(std::move(pairs))};
}

Outcome VectorsMatchComponents(const LiveContext& context) {
  return CheckValues(
      context, "one vector for every four components",
      [&context](const Limit& limit) {
        return limit.role == Role::kVectors && context.Has(*TwinOf(limit));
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

Need NeedAlignment() {
  std::vector<ConditionPtr> alignments;
  for (const Limit& limit : AllLimits()) {
    if (limit.role == Role::kAlignment) alignments.push_back(IfCapability(limit));
  }
  return {"a limit that is an alignment", IfAny(std::move(alignments))};
}

// The specifications do not require a power of two, but programs align with a bit mask.
Outcome Alignments(const LiveContext& context) {
  return CheckValues(
      context, "alignments that are powers of two",
      [](const Limit& limit) { return limit.role == Role::kAlignment; },
      [](const Limit& limit, const Numbers& value) {
        return std::has_single_bit(value[0].AsUint64()) ? "" : ValueFor(limit, value);
      });
}

}  // namespace glgate::contract
