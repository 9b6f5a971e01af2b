#pragma once

#include <glgate/detail/test_report.h>

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "gate/gate.h"

namespace glgate {

// A gate and its latest run, in the form that <glgate/detail/gtest_adapter.h> takes. Nothing here
// uses GoogleTest itself, so the shared library can serve a program that has its own copy.
class GtestRun {
 public:
  explicit GtestRun(Gate gate) : gate_(std::move(gate)) {}

  const Gate& gate() const { return gate_; }
  std::vector<detail::TestEntry> Entries() const;

  // Runs the tests that `will_run` marks. `amend` may then change the run's problems and notes.
  // GoogleTest's result file has only the last iteration, so a run that did not pass is never
  // replaced by another: then this does nothing, and returns false.
  bool RunUnlessFailed(const std::vector<bool>& will_run, std::string_view filter,
                       const std::function<void(Run&)>& amend);

  // These three throw before the first run.
  const Run& run() const { return run_.value(); }
  detail::TestReport ReportOf(std::size_t test) const;
  detail::TestReport ReportOfRun() const;

 private:
  std::vector<std::string> ProblemsShownAt(std::size_t position) const;

  Gate gate_;
  std::optional<Run> run_;
  std::vector<std::size_t> positions_;  // for each test, its index in run_->results
  // Maps an index in run_->results to the indices of the problems that are reported on that test.
  std::multimap<std::size_t, std::size_t> problem_places_;
};

}  // namespace glgate
