#include "results/conclusion.h"

#include <algorithm>
#include <set>

#include "judge/tally.h"

namespace glgate {
namespace {

void ConcludeWaivers(Run& run) {
  std::vector<std::vector<Result*>> matched(run.waivers.size());
  std::set<std::size_t> lapsed;
  for (Result& result : run.results) {
    for (const std::size_t waiver : result.waivers) matched.at(waiver).push_back(&result);
    lapsed.insert(result.lapsed_waivers.begin(), result.lapsed_waivers.end());
  }
  for (std::size_t i = 0; i < matched.size(); ++i) {
    WaiverSummary& waiver = run.waivers[i];
    const bool none_fails = std::all_of(matched[i].begin(), matched[i].end(), [](const Result* it) {
      return Passes(it->outcome.verdict) || it->outcome.verdict == Verdict::kStale;
    });
    if (matched[i].empty()) {
      waiver.is_unused = !lapsed.contains(i);
    } else if (waiver.is_pattern && none_fails) {
      for (Result* result : matched[i]) MarkStale(*result, waiver.location);
    }
  }
}

// To pass, a run must check a requirement of each expectation, and one on each renderer.
void FindWhatWasNotChecked(Run& run) {
  std::map<std::pair<std::string_view, std::string_view>, Tally> tallies;
  for (const Result& result : run.results) {
    tallies[{result.name.expectation, result.name.renderer}].Add(result.name.key.kind,
                                                                 result.outcome.verdict);
  }
  // Settled means that something was checked, or that a test already keeps the run from passing.
  std::set<std::string_view> settled_expectations;
  std::set<std::string_view> settled_renderers;
  for (const auto& [names, tally] : tallies) {
    if (tally.Overall(run.allow_unknown) == Verdict::kSkip) continue;
    settled_expectations.insert(names.first);
    settled_renderers.insert(names.second);
  }
  // If nothing at all was checked, report only the expectations, not every renderer as well.
  const bool names_renderers = !settled_renderers.empty();
  for (const auto& [names, tally] : tallies) {
    const auto& [expectation, renderer] = names;
    if (settled_expectations.insert(expectation).second)
      run.problems.push_back({problem::ExpectationNotChecked{std::string(expectation)}});
    if (names_renderers && settled_renderers.insert(renderer).second)
      run.problems.push_back({problem::RendererNotChecked{std::string(renderer)}});
  }
}

}  // namespace

void ConcludeWholeRun(Run& run) {
  if (!run.selection.narrowed) ConcludeWaivers(run);
  FindWhatWasNotChecked(run);
}

}  // namespace glgate
