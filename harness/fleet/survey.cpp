#include "fleet/survey.h"

#include <algorithm>
#include <tuple>

#include "judge/judge.h"
#include "judge/tally.h"
#include "model/format.h"

namespace glgate {
namespace {

// Far more than the number of real GL versions. It bounds the cache if snapshots have bogus ones.
constexpr std::size_t kMaxSettledVersions = 64;

bool IsOfShippedFormat(const Check& check) {
  return check.key.kind == Kind::kFormat &&
         std::all_of(check.rules.begin(), check.rules.end(),
                     [](const Rule& it) { return it.requirement->is_shipped; });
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
  // For each check, the worst verdict on any of the device's contexts.
  std::vector<Verdict> verdicts(checks_.size(), Verdict::kSkip);
  for (const WantedContext& wanted : contexts_) {
    const ChosenContext context = ChooseContext(wanted, evidence);
    verdicts[0] = Worst(verdicts[0], context.outcome.verdict);
    if (context.facts == nullptr) continue;
    const std::vector<Check>& checks =
        context.version_may_be_higher ? checks_ : ChecksFor(*context.facts);
    const Values& values = context.facts->values;
    const bool lacks_formats =
        values.lower_bound(AllFormats().data()) == values.lower_bound(AllLimits().data());
    for (std::size_t i = 1; i < checks.size(); ++i) {
      if (checks[i].rules.empty()) continue;
      // The judge would skip these. Most fleets have no formats, so this saves much time.
      if (lacks_formats && IsOfShippedFormat(checks[i])) continue;
      const Judgement judgement = Judge(checks[i], context, evidence);
      verdicts[i] = Worst(verdicts[i], judgement.outcome.verdict);
      // Several YAML lines may bound one limit. Show one that really excludes a device.
      if (IsFailure(judgement.outcome.verdict) && result_.obstacles[i].excludes == 0 &&
          judgement.location != nullptr) {
        result_.obstacles[i].location = *judgement.location;
      }
    }
  }
  if (!Passes(verdicts[0])) result_.without_context.push_back(label);
  const auto failures = std::count_if(verdicts.begin(), verdicts.end(), IsFailure);
  Tally tally;
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    tally.Add(checks_[i].key.kind, verdicts[i]);
    Obstacle& obstacle = result_.obstacles[i];
    if (verdicts[i] == Verdict::kUnknown) ++obstacle.unknown;
    if (!IsFailure(verdicts[i])) continue;
    ++obstacle.excludes;
    if (failures == 1) ++obstacle.alone;
  }
  const Verdict overall = tally.Overall();
  ++(IsFailure(overall) ? result_.fail : Passes(overall) ? result_.pass : result_.unknown);
  if (std::optional<DeviceNames>& names = result_.names) {
    const auto twins = device.properties.find(kSameAsProperty);
    (IsFailure(overall) ? names->fail
     : Passes(overall)  ? names->pass
                        : names->unknown)
        .push_back(twins == device.properties.end()
                       ? device.name
                       : device.name + " (also " + twins->second + ')');
  }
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
