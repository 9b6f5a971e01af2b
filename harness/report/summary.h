// Counts and phrases that the console, Markdown and HTML reports share.
#pragma once

#include <map>

#include "results/merge.h"

namespace glgate {

// The mark of a renderer with `draws: false`.
inline constexpr std::string_view kDrawsNothing = "draws nothing, so no pixel was checked";

using VerdictCounts = std::map<Verdict, std::size_t>;

// Returns kSkip if `counts` is empty.
Verdict WorstOf(const VerdictCounts& counts);

// "1 fail, 20 pass", the worst first.
std::string CountsText(const VerdictCounts& counts);

std::map<std::string, VerdictCounts> CountsByRenderer(const Run& run);

// A test's full name without its renderer.
std::string NameWithoutRenderer(const TestName& name);

// Whether the verdict keeps the run's exit code from 0.
bool Blocks(Verdict verdict, const Run& run);

// For each waiver, the tests that it applies to.
std::vector<std::vector<const Result*>> ResultsByWaiver(const Run& run);

// "2 tests left out by a filter", for a selection that is narrowed.
std::string LeftOutText(const Selection& selection);

// "Passed", "Failed" and the like, and the counts that go with it.
std::string Headline(const Merged& merged);
std::string SummaryText(const Merged& merged);

// The text of the run's problems, followed by the benchmarks' failures.
std::vector<std::string> ProblemsOf(const Merged& merged);

}  // namespace glgate
