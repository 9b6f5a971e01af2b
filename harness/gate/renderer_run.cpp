#include "gate/renderer_run.h"

#include <algorithm>

#include "base/fmt.h"
#include "judge/judge.h"
#include "judge/waivers.h"
#include "model/driver_version.h"
#include "results/conclusion.h"

namespace glgate {
namespace {

std::string TodayInUtc() {
  namespace chrono = std::chrono;
  const chrono::year_month_day date(chrono::floor<chrono::days>(chrono::system_clock::now()));
  return fmt::format("{:04}-{:02}-{:02}", static_cast<int>(date.year()),
                     static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
}

// One pass over the tests, with what is known so far.
class JudgingPass {
 public:
  JudgingPass(const Evidence& evidence, const TestPlan& plan, std::span<const Selected> selected,
              std::span<const Waiver> waivers)
      : evidence_(evidence), tests_(plan.tests()), selected_(selected), waivers_(waivers) {}

  std::vector<Result> Results() {
    std::vector<Result> results;
    for (std::size_t i = 0; i < tests_.size(); ++i) {
      if (selected_[i] == Selected::kYes) results.push_back(ResultOf(tests_[i]));
    }
    return results;
  }

 private:
  const ChosenContext& ContextOf(const PlannedTest& test) {
    const auto [entry, is_new] = contexts_.try_emplace(test.context);
    if (is_new) entry->second = ChooseContext(*test.context, evidence_);
    return entry->second;
  }

  Result ResultOf(const PlannedTest& test) {
    const ChosenContext& context = ContextOf(test);
    Judgement judgement = Judge(*test.check, context, evidence_);
    // With context/available filtered out, nothing else would say that the context is not there.
    if (context.facts == nullptr && selected_[test.context_test] == Selected::kNo) {
      judgement.outcome = context.outcome;
    }
    Result result{test.NameFor(evidence_.renderer.name), std::move(judgement.outcome),
                  judgement.location != nullptr
                      ? *judgement.location
                      : RowOf(*test.expectation, *test.check, test.context->kind)};
    if (!waivers_.empty()) Waive(test, judgement.too_capable, result);
    return result;
  }

  void Waive(const PlannedTest& test, bool too_capable, Result& result) {
    const ContextFacts* context = ContextOf(test).facts;
    const std::string* own = context != nullptr ? FindString(*context, kVersionQuery) : nullptr;
    Circumstances circumstances{
        today_, context != nullptr ? context->kind : test.context->kind,
        ParseDriverVersion(own != nullptr ? *own
                                          : RendererString(evidence_.renderer, kVersionQuery)),
        too_capable};
    const bool could_be_stale =
        Passes(result.outcome.verdict) &&
        std::any_of(waivers_.begin(), waivers_.end(), [&](const Waiver& it) {
          return !it.HasWildcard() && MatchesTest(it, result.name, circumstances.context);
        });
    circumstances.fails_elsewhere = could_be_stale && FailsElsewhere(test);
    ApplyWaivers(waivers_, circumstances, result);
  }

  // A waiver cannot name an expectation, so it is not stale while the test fails under any of them.
  // Tests that are not selected count too, so that every shard comes to the same verdict.
  bool FailsElsewhere(const PlannedTest& test) {
    return std::any_of(tests_.begin(), tests_.end(), [&](const PlannedTest& other) {
      if (other.expectation == test.expectation || other.check->key != test.check->key ||
          ContextOf(other).facts != ContextOf(test).facts) {
        return false;
      }
      const Verdict verdict = Judge(*other.check, ContextOf(other), evidence_).outcome.verdict;
      return !Passes(verdict) && verdict != Verdict::kSkip;
    });
  }

  const Evidence& evidence_;
  std::span<const PlannedTest> tests_;
  std::span<const Selected> selected_;
  std::span<const Waiver> waivers_;
  std::string today_ = TodayInUtc();
  std::map<const WantedContext*, ChosenContext> contexts_;
};

}  // namespace

std::vector<Result> RunRenderer(Renderer& renderer, const TestPlan& plan,
                                std::span<const Selected> selected, std::span<const Waiver> waivers,
                                int probes) {
  // Each answer can raise new questions: a context's version decides which limits it has.
  while (true) {
    std::set<Question> open;
    const Evidence evidence{renderer.facts(), renderer.live ? &renderer.live->answers() : nullptr,
                            &open};
    std::vector<Result> results = JudgingPass(evidence, plan, selected, waivers).Results();
    if (open.empty()) return results;
    renderer.live->Answer(open, probes);
  }
}

}  // namespace glgate
