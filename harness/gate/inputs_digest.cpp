#include "gate/inputs_digest.h"

#include <fmt/format.h>

#include <vector>

#include "base/text.h"
#include "io/snapshots/snapshot_json.h"
#include "io/tree/json.h"
#include "results/run.h"

namespace glgate {
namespace {

std::string SpelledOut(const std::vector<std::optional<Formula>>& side) {
  std::string text;
  for (const std::optional<Formula>& formula : side) text += (formula ? formula->text() : "") + ';';
  return text;
}

struct SpellOutRequirement {
  std::string operator()(const NeedsVersion& it) const {
    return fmt::format("{} {}", it.capability->name, VersionText(it.version));
  }
  std::string operator()(const NeedsRenderer& it) const { return it.pattern.text; }
  std::string operator()(const NeedsAcceleration& /*it*/) const { return ""; }
  std::string operator()(const NeedsFramebuffer& it) const { return BuffersText(it.buffers); }
  std::string operator()(const NeedsExtension& it) const { return it.name.canonical; }
  std::string operator()(const ForbidsExtension& it) const { return it.name.canonical; }
  std::string operator()(const NeedsFeature& it) const {
    return it.name + ' ' + ConditionText(*it.condition);
  }
  std::string operator()(const Bound& it) const {
    return fmt::format("{} {} {} {} {}", it.limit->name, SpelledOut(it.min), SpelledOut(it.max),
                       it.advisory, it.or_zero);
  }
  std::string operator()(const NeedsFormat& it) const {
    return fmt::format("{} {} {} {}", it.format->name, Join(it.abilities.Names(), ","),
                       it.samples ? it.samples->text() : "", it.advisory);
  }
  std::string operator()(const RunsCases& it) const { return std::string(NameOf(it.kind)); }
};

std::string SpelledOut(const Waiver& waiver) {
  std::string text = fmt::format("{} {} {} {}", waiver.test, waiver.renderer,
                                 ValueText(waiver.no_worse_than), waiver.expires);
  for (const ContextKind kind : waiver.contexts) text += fmt::format(" {}", NameOf(kind));
  for (const Verdict verdict : waiver.verdicts) text += fmt::format(" {}", NameOf(verdict));
  for (const DriverBound& it : waiver.driver)
    text += fmt::format(" {} {} {} {}", it.version, it.less, it.equal, it.greater);
  return text;
}

}  // namespace

std::string DigestOfRequirements(const Expectation& expectation) {
  std::vector<std::string> parts;
  parts.reserve(expectation.contexts.size() + expectation.rules.size());
  for (const WantedContext it : expectation.contexts) {
    parts.push_back(fmt::format("{} {}", NameOf(it.kind), it.if_offered));
  }
  for (const Rule& rule : expectation.rules) {
    const auto& what = rule.requirement->what;
    parts.push_back(fmt::format("{} {} if {}", what.index(),
                                std::visit(SpellOutRequirement{}, what),
                                rule.condition ? ConditionText(*rule.condition) : ""));
  }
  return DigestOf(parts);
}

std::string DigestOfInputs(std::span<const Waiver> waivers, const Renderers& renderers) {
  std::vector<std::string> parts;
  for (const Waiver& waiver : waivers) parts.push_back(SpelledOut(waiver));
  // Live renderers are left out, since `report` compares their strings when it joins the shards.
  for (const Renderer& renderer : renderers.chosen) {
    if (!renderer.live) parts.push_back(JsonLine(RendererNode(renderer.recorded)));
  }
  return DigestOf(parts);
}

}  // namespace glgate
