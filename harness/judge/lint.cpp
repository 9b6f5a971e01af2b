#include "judge/lint.h"

#include <algorithm>
#include <set>
#include <unordered_map>
#include <utility>

#include "base/fmt.h"
#include "base/suggestion.h"
#include "base/text.h"
#include "judge/idle_requirements.h"
#include "model/format.h"

namespace glgate {
namespace {

bool CanHave(ContextKind kind, const Limit& limit) {
  const ContextKind real = kind == ContextKind::kGl ? ContextKind::kGlCompat : kind;
  const Limit* twin = TwinOf(limit);
  return HasCapability({.kind = real}, limit) != Truth::kNo ||
         (twin != nullptr && HasCapability({.kind = real}, *twin) != Truth::kNo);
}

std::string WarningForFormat(const NeedsFormat& needs, ContextKind kind) {
  const Format& format = *needs.format;
  if (!CanHave(kind, format)) {
    return fmt::format("no {} context has {}, so this cannot be met", NameOf(kind), format.name);
  }
  const FormatLayout& layout = LayoutOf(format);
  Abilities impossible;
  impossible.Set(Ability::kFilter, layout.IsInteger());
  impossible.Set(Ability::kRender, layout.IsCompressed());
  impossible.Set(Ability::kBlend, layout.IsCompressed() || layout.IsInteger() || !layout.IsColor());
  impossible.Set(Ability::kStore, layout.IsCompressed() || !layout.is_sized || !layout.IsColor() ||
                                      layout.encoding == Encoding::kSrgb);
  impossible.Set(Ability::kSamples, layout.IsCompressed() || !layout.is_sized);
  Abilities wanted = needs.abilities;
  wanted.Set(Ability::kSamples, needs.samples.has_value());
  const std::vector<std::string> names = wanted.SharedWith(impossible).Names();
  if (names.empty()) return "";
  return fmt::format("{} never has {}, so this cannot be met", format.name, Join(names, " or "));
}

// A warning about the rule in this kind of context, or "" if there is none.
std::string WarningFor(const Rule& rule, ContextKind kind) {
  const auto& what = rule.requirement->what;
  const Truth applies = HoldsForKind(rule.condition, kind);
  if (const auto* needs = std::get_if<NeedsVersion>(&what);
      needs != nullptr && needs->capability == &kVersionQuery && applies == Truth::kYes &&
      !IsReleasedVersion(ApiOf(kind), needs->version)) {
    return fmt::format("there is no {} {}", TitleOf(ApiOf(kind)), VersionText(needs->version));
  }
  if (const auto* needs = std::get_if<NeedsVersion>(&what);
      needs != nullptr && needs->capability == &kVersionQuery && applies == Truth::kYes &&
      kind == ContextKind::kGles && needs->version.major < 2) {
    return "OpenGL ES 1 is another API, which glgate does not check, so this will be unknown";
  }
  if (const auto* bound = std::get_if<Bound>(&what);
      bound != nullptr && applies == Truth::kYes && !CanHave(kind, *bound->limit)) {
    return fmt::format("no {} context has {}, so this cannot be met", NameOf(kind),
                       bound->limit->name);
  }
  if (const auto* needs = std::get_if<NeedsFormat>(&what);
      needs != nullptr && applies == Truth::kYes) {
    return WarningForFormat(*needs, kind);
  }
  if (const auto* needs = std::get_if<NeedsExtension>(&what);
      needs != nullptr && applies == Truth::kYes && !IsRegisteredFor(needs->name, ApiOf(kind))) {
    return fmt::format(
        "the registry does not list {} for {}, so a {} context is unlikely to have it",
        needs->name.canonical, TitleOf(ApiOf(kind)), NameOf(kind));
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
    const std::string& name = check.key.name;
    if (check.key.kind == Kind::kExtension) required[name] = &check;
    if (check.key.kind != Kind::kForbid || !required.contains(name)) continue;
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
      const std::string doubt = WarningFor(rule, wanted.kind);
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
  for (Diagnostic& warning : FindIdleRequirements(expectation))
    warnings.push_back(std::move(warning));
  return warnings;
}

std::vector<Diagnostic> LintWaivers(std::span<const Waiver> waivers,
                                    std::span<const CaseDeclaration> cases) {
  // An expectation makes up the names of extensions and features, so those cannot be checked here.
  std::vector<Key> keys = {ContextKey(), KeyOf(kRendererQuery), AccelerationKey(),
                           FramebufferKey()};
  for (const Capability& it : OtherCapabilities()) {
    if (!it.yaml_key.empty()) keys.push_back(KeyOf(it));
  }
  for (const CaseDeclaration& it : cases) keys.push_back(it.key);
  std::set<Kind> fully_known_kinds;
  std::vector<std::string> names;
  for (const Key& key : keys) {
    fully_known_kinds.insert(key.kind);
    names.push_back(KeyText(key));
  }

  std::vector<Diagnostic> warnings;
  for (const Waiver& waiver : waivers) {
    const std::optional<Key> key = ParseKey(waiver.test);
    const auto matches = [&waiver](std::string_view name) {
      return MatchesGlob(waiver.test, name);
    };
    if (key && fully_known_kinds.contains(key->kind) &&
        std::none_of(names.begin(), names.end(), matches)) {
      const std::vector<std::string_view> candidates(names.begin(), names.end());
      warnings.push_back({waiver.location,
                          "there is no test " + waiver.test + Suggestion(waiver.test, candidates),
                          true});
    }
  }
  return warnings;
}

}  // namespace glgate
