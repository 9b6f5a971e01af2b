#include "fleet/survey.h"

#include <algorithm>
#include <tuple>

#include "judge/judge.h"

namespace glgate {
namespace {

// Far more than there are versions; it only bounds the memory that made-up ones can take.
constexpr std::size_t kMaxSettledVersions = 64;

// In the order in which they outrank each other.
enum class Standing { kSkipped, kMet, kUnknown, kFailed };

Standing StandingOf(Verdict verdict) {
  if (IsFailure(verdict)) return Standing::kFailed;
  if (verdict == Verdict::kUnknown) return Standing::kUnknown;
  return verdict == Verdict::kSkip ? Standing::kSkipped : Standing::kMet;
}

}  // namespace

Survey::Survey(const Expectation& expectation)
    : contexts_(expectation.contexts),
      checks_(ChecksOf(expectation, {})),
      result_{.expectation = expectation.name} {
  for (const Check& check : checks_) {
    result_.obstacles.push_back({check.key, RowOf(expectation, check, contexts_.at(0).kind)});
  }
}

const std::vector<Check>& Survey::ChecksFor(const ContextFacts& context) {
  const RendererFacts any_renderer;
  const ContextFacts any_context{.kind = context.kind};
  Subject subject(any_renderer, any_context);
  subject.version = VersionOf(context);
  if (settled_checks_.size() > kMaxSettledVersions) settled_checks_.clear();
  const auto [entry, is_new] = settled_checks_.try_emplace({context.kind, subject.version});
  if (!is_new) return entry->second;
  for (const Check& check : checks_) {
    Check& settled = entry->second.emplace_back(Check{check.key});
    for (const Rule& rule : check.rules) {
      const Truth applies = Holds(rule.condition, subject);
      if (applies == Truth::kNo) continue;
      settled.rules.push_back(
          {rule.requirement, applies == Truth::kYes ? nullptr : rule.condition});
    }
  }
  return entry->second;
}

void Survey::Add(const RendererFacts& device, const std::string& label) {
  const Evidence evidence{.renderer = device, .explains = false};
  std::vector<Standing> standings(checks_.size(), Standing::kSkipped);
  for (const WantedContext& wanted : contexts_) {
    const ChosenContext context = ChooseContext(wanted, evidence);
    standings[0] = std::max(standings[0], StandingOf(context.outcome.verdict));
    if (context.facts == nullptr) continue;
    const std::vector<Check>& checks = ChecksFor(*context.facts);
    for (std::size_t i = 1; i < checks.size(); ++i) {
      if (checks[i].rules.empty()) continue;
      const Judgement judgement = Judge(checks[i], context, evidence);
      const Standing standing = StandingOf(judgement.outcome.verdict);
      standings[i] = std::max(standings[i], standing);
      // Of the rows about one limit, show one that really excludes a device.
      if (standing == Standing::kFailed && result_.obstacles[i].excludes == 0 &&
          judgement.location != nullptr) {
        result_.obstacles[i].location = *judgement.location;
      }
    }
  }
  if (standings[0] != Standing::kMet) result_.without_context.push_back(label);

  const auto failures = std::count(standings.begin(), standings.end(), Standing::kFailed);
  for (std::size_t i = 0; i < standings.size(); ++i) {
    Obstacle& obstacle = result_.obstacles[i];
    if (standings[i] == Standing::kUnknown) ++obstacle.unknown;
    if (standings[i] != Standing::kFailed) continue;
    ++obstacle.excludes;
    if (failures == 1) ++obstacle.alone;
  }

  // As in a check, a device to which no requirement applies has not passed.
  const auto requirements = standings.begin() + (standings.size() > 1 ? 1 : 0);
  const bool passes = *std::max_element(requirements, standings.end()) == Standing::kMet &&
                      standings[0] == Standing::kMet;
  ++(failures > 0 ? result_.fail : passes ? result_.pass : result_.unknown);
}

SurveyResult Survey::Result() const {
  SurveyResult result = result_;
  std::erase_if(result.obstacles, [](const Obstacle& it) { return it.excludes + it.unknown == 0; });
  std::stable_sort(
      result.obstacles.begin(), result.obstacles.end(), [](const Obstacle& a, const Obstacle& b) {
        return std::tie(a.excludes, a.alone, a.unknown) > std::tie(b.excludes, b.alone, b.unknown);
      });
  return result;
}

}  // namespace glgate
