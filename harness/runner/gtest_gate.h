// A gate's verdicts as GoogleTest tests.
#pragma once

#include "runner/gate.h"

namespace glgate {

struct GtestGateOptions {
  // In glgate's own program, a filter that selects nothing is a mistake. Among others' tests it is
  // not.
  bool must_select_some = false;
  std::function<void(const Run&)> on_run;  // when each run is over
};

// Registers a test for each verdict. The drivers are asked side by side when GoogleTest starts,
// and only for the tests that it is about to run. Call it after InitGoogleTest.
void RegisterGate(Gate gate, GtestGateOptions options);

// Whether GoogleTest's filter, "positive:patterns-negative:patterns", takes this test.
bool MatchesGtestFilter(std::string_view filter, std::string_view full_name);

struct Shard {
  std::size_t index = 0;
  std::size_t count = 1;
};

// From GoogleTest's variables. Throws InputError.
Shard ShardFromEnvironment();

}  // namespace glgate
