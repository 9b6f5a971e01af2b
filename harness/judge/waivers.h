#pragma once

#include <span>

#include "judge/result.h"
#include "model/waiver.h"

namespace glgate {

// What a waiver may depend on, beyond the test's name and outcome.
struct Circumstances {
  std::string today;                       // YYYY-MM-DD, in UTC
  ContextKind context = ContextKind::kGl;  // the profile that was used, if the test asked for `gl`
  std::optional<std::string> driver_version;
  bool too_capable = false;
  // The same <kind>/<name> on this context does not pass under another expectation.
  bool fails_elsewhere = false;
};

// Whether the waiver is about this test, whatever the driver and the date.
bool MatchesTest(const Waiver& waiver, const TestName& name, ContextKind context);

// Turns a failure that a waiver covers into kWaived. Turns a pass into kStale if a waiver without
// `*` names the test.
void ApplyWaivers(std::span<const Waiver> waivers, const Circumstances& circumstances,
                  Result& result);

}  // namespace glgate
