#include "results/conclusion.h"

#include <fmt/core.h>

#include <algorithm>

namespace glgate {
namespace {

void ConcludeWaivers(Run& run) {
  std::vector<std::vector<Result*>> matched(run.waivers.size());
  for (Result& result : run.results) {
    for (const std::size_t waiver : result.waivers) matched.at(waiver).push_back(&result);
  }
  for (std::size_t i = 0; i < matched.size(); ++i) {
    const WaiverSummary& waiver = run.waivers[i];
    const bool none_fails = std::all_of(matched[i].begin(), matched[i].end(), [](const Result* it) {
      return Passes(it->outcome.verdict) || it->outcome.verdict == Verdict::kStale;
    });
    if (matched[i].empty()) {
      run.notes.push_back(UnusedWaiverNote(waiver));
    } else if (waiver.is_pattern && none_fails) {
      for (Result* result : matched[i]) MarkStale(*result, waiver.location);
    }
  }
}

void ConcludeExpectations(Run& run) {
  struct Tally {
    bool has_requirements = false;
    bool context_decided = false;
    bool requirement_decided = false;
    bool failed = false;
  };
  std::map<std::string, Tally> tallies;
  for (const Result& result : run.results) {
    Tally& tally = tallies[result.name.expectation];
    const Verdict verdict = result.outcome.verdict;
    const bool is_context = result.name.key.kind == Kind::kContext;
    tally.has_requirements |= !is_context;
    (is_context ? tally.context_decided : tally.requirement_decided) |=
        verdict != Verdict::kSkip && verdict != Verdict::kUnknown;
    tally.failed |= ExitCodeOf(verdict, run.allow_unknown) != ExitCode::kOk;
  }
  for (const auto& [name, tally] : tallies) {
    // Where a test has failed, that is the better explanation.
    if (!tally.failed &&
        !(tally.has_requirements ? tally.requirement_decided : tally.context_decided)) {
      run.problems.push_back(
          fmt::format("nothing of {} was checked: each selected test was skipped or is unknown. "
                      "--verbose gives their reasons",
                      name));
    }
  }
}

}  // namespace

std::string UnusedWaiverNote(const WaiverSummary& waiver) {
  return fmt::format("{}: the waiver for {} matches nothing in this run", LineText(waiver.location),
                     waiver.test);
}

void ConcludeWholeRun(Run& run) {
  if (!run.selection.narrowed) ConcludeWaivers(run);
  ConcludeExpectations(run);
}

}  // namespace glgate
