#include "judge/lint.h"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "base/text.h"
#include "results/run.h"

namespace glgate {
namespace {

bool IsReleasedVersion(Api api, Version version) {
  // The last minor version of each major one, from 1.
  const std::vector<int> last = api == Api::kGl ? std::vector{5, 1, 3, 6} : std::vector{1, 0, 2};
  return version.major >= 1 && std::cmp_less_equal(version.major, last.size()) &&
         version.minor <= last[version.major - 1];
}

bool CanHaveLimit(ContextKind kind, const Limit& limit) {
  const ContextKind real = kind == ContextKind::kGl ? ContextKind::kGlCompat : kind;
  const Limit* twin = TwinOf(limit);
  return HasLimit({.kind = real}, limit) != Truth::kNo ||
         (twin != nullptr && HasLimit({.kind = real}, *twin) != Truth::kNo);
}

// What is wrong with one rule wherever it surely applies, or "".
std::string DoubtAbout(const Rule& rule, ContextKind kind) {
  const auto& what = rule.requirement->what;
  const Truth applies = HoldsForKind(rule.condition, kind);
  if (const auto* needs = std::get_if<NeedsVersion>(&what);
      needs != nullptr && applies == Truth::kYes &&
      !IsReleasedVersion(ApiOf(kind), needs->version)) {
    return fmt::format("there is no {} {}", TitleOf(ApiOf(kind)), VersionText(needs->version));
  }
  if (const auto* bound = std::get_if<Bound>(&what);
      bound != nullptr && applies == Truth::kYes && !CanHaveLimit(kind, *bound->limit)) {
    return fmt::format("no {} context has {}, so this cannot be met", NameOf(kind),
                       bound->limit->name);
  }
  if (const auto* needs = std::get_if<NeedsRenderer>(&what);
      needs != nullptr && needs->pattern.is_found_in("") && needs->pattern.is_found_in("x")) {
    return "this regular expression matches every renderer";
  }
  return "";
}

bool ApplyTogether(const Rule& a, const Rule& b, const Expectation& expectation) {
  return a.condition == b.condition ||
         std::any_of(
             expectation.contexts.begin(), expectation.contexts.end(), [&](WantedContext it) {
               const Truth first = HoldsForKind(a.condition, it.kind);
               const Truth second = HoldsForKind(b.condition, it.kind);
               return Either(first, second) == Truth::kYes && Both(first, second) != Truth::kNo;
             });
}

void FindContradictions(const Expectation& expectation, std::span<const Check> checks,
                        std::vector<Diagnostic>& warnings) {
  std::unordered_map<std::string_view, const Check*> required;
  for (const Check& check : checks) {
    std::string_view name = check.key;
    if (Consume(name, "extension/")) required[name] = &check;
    if (!Consume(name, "forbid/") || !required.contains(name)) continue;
    for (const Rule& forbids : check.rules) {
      const std::vector<Rule>& needs = required[name]->rules;
      const auto clash = std::find_if(needs.begin(), needs.end(), [&](const Rule& it) {
        return ApplyTogether(it, forbids, expectation);
      });
      if (clash == needs.end()) continue;
      warnings.push_back({forbids.requirement->location,
                          fmt::format("{} is forbidden here and required at {}", name,
                                      LineText(clash->requirement->location)),
                          true});
      break;
    }
  }
}

}  // namespace

std::vector<Diagnostic> LintExpectation(const Expectation& expectation,
                                        std::span<const Check> checks) {
  std::vector<Diagnostic> warnings;
  bool any_applies = expectation.rules.empty();
  for (const Rule& rule : expectation.rules) {
    for (const WantedContext wanted : expectation.contexts) {
      any_applies = any_applies || HoldsForKind(rule.condition, wanted.kind) != Truth::kNo;
      const std::string doubt = DoubtAbout(rule, wanted.kind);
      if (doubt.empty()) continue;
      warnings.push_back({rule.requirement->location, doubt, true});
      break;
    }
  }
  if (!any_applies) {
    warnings.push_back(
        {expectation.location, "none of the requirements applies to this context", true});
  }
  FindContradictions(expectation, checks, warnings);
  return warnings;
}

std::vector<Diagnostic> LintWaivers(std::span<const Waiver> waivers,
                                    std::span<const std::string> case_keys) {
  std::vector<std::string_view> keys = {
      kContextKey,     "version/api",          "version/glsl",
      "renderer/name", "renderer/accelerated", "framebuffer/format"};
  keys.insert(keys.end(), case_keys.begin(), case_keys.end());
  std::vector<Diagnostic> warnings;
  for (const Waiver& waiver : waivers) {
    const std::string kind = waiver.test.substr(0, waiver.test.find('/') + 1);
    const auto is_of_kind = [&kind](std::string_view key) { return key.starts_with(kind); };
    const auto matches = [&waiver](std::string_view key) { return MatchesGlob(waiver.test, key); };
    if (!kind.empty() && std::any_of(keys.begin(), keys.end(), is_of_kind) &&
        std::none_of(keys.begin(), keys.end(), matches)) {
      warnings.push_back({waiver.location,
                          "there is no test " + waiver.test + Suggestion(waiver.test, keys), true});
    }
  }
  return warnings;
}

}  // namespace glgate
