// How a gate fits GoogleTest's filters, shards and repeats. Nothing here uses GoogleTest itself, so
// the shared library can serve a program that has its own copy.
#pragma once

#include "gate/gate.h"

namespace glgate {

// Whether GoogleTest's filter, "positive:patterns-negative:patterns", takes this test.
bool MatchesGtestFilter(std::string_view filter, std::string_view full_name);

struct Shard {
  std::size_t index = 0;
  std::size_t count = 1;
};

// From GoogleTest's variables. Throws InputError.
Shard ShardFromEnvironment();

// The run that a gate's tests report on.
class GtestRun {
 public:
  // Runs the gate for an iteration in which GoogleTest runs the tests that `will_run` marks. The
  // result file is that of the last iteration, so a run that has failed stays: this returns false.
  // `amend` may change the problems of a new run.
  bool Renew(Gate& gate, const std::vector<bool>& will_run, std::string_view filter,
             const std::function<void(Run&)>& amend);

  // These throw before the first iteration.
  const Run& run() const { return run_.value(); }
  const Result& ResultOf(std::size_t test) const { return run().results.at(positions_.at(test)); }

  // Each problem of the run is shown by one test, or by none if no test runs.
  std::vector<std::string> ProblemsShownBy(std::size_t test) const;
  std::vector<std::string> ProblemsShownByNoTest() const;

 private:
  std::vector<std::string> ProblemsAt(std::size_t position) const;

  std::optional<Run> run_;
  std::vector<std::size_t> positions_;                // of each test in run_->results
  std::multimap<std::size_t, std::string> problems_;  // by the position of the test that shows each
};

// What a test that skips or fails says. Empty for one that passes.
std::string GtestMessage(const Result& result);

}  // namespace glgate
