#include "judge/waivers.h"

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"
#include "model/driver_version.h"
#include "model/limit.h"

namespace glgate {
namespace {

template <typename Value>
bool Includes(const std::vector<Value>& values, Value value) {
  return std::find(values.begin(), values.end(), value) != values.end();
}

// Each of the next two returns "" if there is no reason.
std::string WhyNotInForce(const Waiver& waiver, const Circumstances& circumstances) {
  if (!waiver.expires.empty() && circumstances.today > waiver.expires) {
    return "it expired on " + waiver.expires;
  }
  for (const DriverBound& bound : waiver.driver) {
    if (!circumstances.driver_version) return "the driver's version cannot be read";
    const auto order = CompareDriverVersion(*circumstances.driver_version, bound.version);
    if (!(std::is_lt(order) ? bound.less : std::is_gt(order) ? bound.greater : bound.equal)) {
      return fmt::format("driver {} is outside its range", *circumstances.driver_version);
    }
  }
  return "";
}

std::string WhyNotCovered(const Waiver& waiver, const Result& result, bool too_capable) {
  const Outcome& outcome = result.outcome;
  if (!Includes(waiver.verdicts, outcome.verdict)) {
    return fmt::format("it does not name the verdict {}", NameOf(outcome.verdict));
  }
  if (waiver.no_worse_than.empty()) return "";
  Numbers worst = waiver.no_worse_than;
  if (worst.size() == 1) worst.assign(outcome.value.size(), Number(worst[0]));
  if (outcome.value.empty() || outcome.value.size() != worst.size()) {
    return "there is no value to hold against no_worse_than";
  }
  const Key& key = result.name.key;
  const Limit* named = FindLimit(key.name);
  // A contract case's value counts its faults.
  const Direction direction = key.kind == Kind::kContract ? Direction::kLess : Direction::kMore;
  const Limit limit = named != nullptr && named->size == worst.size()
                          ? *named
                          : Limit{.size = worst.size(), .direction = direction};
  const bool worse =
      too_capable ? IsWorse(limit, worst, outcome.value) : IsWorse(limit, outcome.value, worst);
  return worse ? "the value is worse than " + ValueText(waiver.no_worse_than) : "";
}

}  // namespace

bool MatchesTest(const Waiver& waiver, const TestName& name, ContextKind context) {
  const bool any_desktop =
      ApiOf(context) == Api::kGl && Includes(waiver.contexts, ContextKind::kGl);
  return (waiver.contexts.empty() || any_desktop || Includes(waiver.contexts, context)) &&
         MatchesGlob(waiver.test, KeyText(name.key)) &&
         (waiver.renderer.empty() || MatchesGlob(Lower(waiver.renderer), Lower(name.renderer)));
}

void ApplyWaivers(std::span<const Waiver> waivers, const Circumstances& circumstances,
                  Result& result) {
  const Verdict verdict = result.outcome.verdict;
  if (verdict == Verdict::kSkip) return;
  const Waiver* covering = nullptr;
  const Waiver* stale = nullptr;
  for (const Waiver& waiver : waivers) {
    if (!MatchesTest(waiver, result.name, circumstances.context)) continue;
    std::string why_not = WhyNotInForce(waiver, circumstances);
    if (why_not.empty()) {
      result.waivers.push_back(&waiver - waivers.data());
      if (!waiver.HasWildcard() && !circumstances.fails_elsewhere) stale = &waiver;
      why_not = WhyNotCovered(waiver, result, circumstances.too_capable);
    } else if (IsFailure(verdict)) {
      result.lapsed_waivers.push_back(&waiver - waivers.data());
    }
    if (!IsFailure(verdict)) continue;
    if (why_not.empty()) covering = &waiver;
    result.waiver = fmt::format("not waived by {}: {}", LineText(waiver.location), why_not);
  }
  if (covering != nullptr) {
    result.outcome.verdict = Verdict::kWaived;
    result.waived_by = covering - waivers.data();
    result.waiver = fmt::format("{} waived by {}: {}", NameOf(verdict),
                                LineText(covering->location), covering->reason);
  } else if (stale != nullptr && Passes(verdict)) {
    MarkStale(result, stale->location);
  }
}

}  // namespace glgate
