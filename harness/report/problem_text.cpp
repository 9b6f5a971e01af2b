#include "report/problem_text.h"

#include <fmt/format.h>

#include "base/text.h"

namespace glgate {
namespace {

std::string DifferenceText(const problem::ForeignShard& shard) {
  using enum problem::ForeignShard::Difference;
  switch (shard.difference) {
    case kTests:
      return "selects other tests";
    case kRequirements:
      return "was made from other requirements, waivers or snapshots";
    case kShardCount:
      return "is one of " + Counted(shard.shard_count, "shard");
    case kWaivers:
      return "has other waivers";
    case kAllowUnknown:
      return "differs in --allow-unknown";
    case kDriver:
      break;
  }
  return "had another driver as " + shard.renderer;
}

std::string NotCheckedText(const std::string& name) {
  return fmt::format(
      "nothing of {} was checked: each selected test was skipped or is unknown. --verbose gives "
      "their reasons",
      name);
}

struct ProblemWording {
  std::string operator()(const problem::EmptySource& it) const {
    return "there is no renderer in " + it.path;
  }

  std::string operator()(const problem::AbsentRenderer& it) const {
    return it.renderer + " is not there: " + it.reason;
  }

  std::string operator()(const problem::UnansweredTests& it) const {
    return fmt::format(
        "{} is live and left {} undecided; --allow-unknown is only for what a snapshot or dump "
        "lacks",
        it.renderer, Counted(it.count, "test"));
  }

  std::string operator()(const problem::ExpectationNotChecked& it) const {
    return NotCheckedText(it.expectation);
  }

  std::string operator()(const problem::RendererNotChecked& it) const {
    return NotCheckedText("the renderer " + it.renderer);
  }

  std::string operator()(const problem::FilterSelectsNothing& it) const {
    return fmt::format(
        "the filter{} '{}' selects none of {}; --gtest_list_tests shows their names, such as {}",
        it.is_one_pattern ? "'s pattern" : "", it.filter, Counted(it.test_count, "test"),
        it.example);
  }

  std::string operator()(const problem::DidNotFinish& /*it*/) const {
    return "the last run that was to write this file ended without verdicts; see its log";
  }

  std::string operator()(const problem::NoTestRun& /*it*/) const { return "no test was run"; }

  std::string operator()(const problem::GoogleTestFailed& /*it*/) const {
    return "GoogleTest failed";
  }

  std::string operator()(const problem::MissingShards& it) const {
    std::vector<std::string> named;
    for (const std::size_t index : it.first_missing) named.push_back(std::to_string(index));
    if (it.missing_count > named.size())
      named.push_back(fmt::format("and {} more", it.missing_count - named.size()));
    const bool is_one = it.missing_count == 1;
    std::string text = fmt::format("{} {} of {} {} missing", is_one ? "shard" : "shards",
                                   Join(named, ", "), it.shard_count, is_one ? "is" : "are");
    if (it.near_miss)
      text += fmt::format("; {} is of another run, as it {}", it.near_miss->file,
                          DifferenceText(*it.near_miss));
    return text;
  }

  std::string operator()(const problem::MissingTests& it) const {
    if (it.missing_count == 0) return "the results are not those of the tests that were selected";
    return fmt::format("there is no result for {} of {}", it.missing_count,
                       Counted(it.selected_count, "selected test"));
  }

  std::string operator()(const problem::ForeignFailures& it) const {
    return fmt::format("{} also holds {} without a verdict of glgate", it.file,
                       Counted(it.count, "failed test"));
  }

  std::string operator()(const problem::UnreadableResult& it) const {
    return DiagnosticText(it.error);
  }

  std::string operator()(const problem::Recorded& it) const { return it.text; }
};

}  // namespace

std::string ProblemText(const Problem& problem) {
  const std::string text = std::visit(ProblemWording{}, problem.what);
  return problem.result_file.empty() ? text : problem.result_file + ": " + text;
}

std::vector<std::string> ProblemTexts(const Run& run) {
  std::vector<std::string> texts;
  texts.reserve(run.problems.size());
  for (const Problem& problem : run.problems) texts.push_back(ProblemText(problem));
  return texts;
}

std::vector<std::string> NoteTexts(const Run& run) {
  std::vector<std::string> texts = run.notes;
  for (const WaiverSummary& waiver : run.waivers) {
    if (!waiver.is_unused) continue;
    texts.push_back(fmt::format("{}: the waiver for {} matches nothing in this run",
                                LineText(waiver.location), waiver.test));
  }
  return texts;
}

}  // namespace glgate
