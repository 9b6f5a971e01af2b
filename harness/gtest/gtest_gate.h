// A gate's verdicts as GoogleTest tests.
#pragma once

#include "gtest/gtest_rules.h"

namespace glgate {

struct GtestGateOptions {
  // In glgate's own program, a filter that selects nothing is a mistake. Among others' tests it is
  // not.
  bool must_select_some = false;
  int repeats = 1;  // the most runs, of which the first that fails is the last; negative: no most
  std::function<void(const Run&)> on_run;  // when each run is over
};

// Registers a test for each verdict. The drivers are asked side by side when GoogleTest starts,
// and only for the tests that it is about to run. Call it after InitGoogleTest.
void RegisterGate(Gate gate, GtestGateOptions options);

}  // namespace glgate
