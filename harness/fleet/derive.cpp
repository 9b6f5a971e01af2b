#include "fleet/derive.h"

#include <algorithm>
#include <functional>
#include <set>
#include <utility>

#include "base/text.h"
#include "judge/limit_judge.h"
#include "model/format.h"
#include "model/renderer_identity.h"

namespace glgate {
namespace {

// Leaves out names that are not identifiers, since two of them could get the same test name.
std::vector<ExtensionName> NameableExtensions(const ContextFacts& context) {
  std::vector<ExtensionName> names;
  const ExtensionList* list = ExtensionsOf(context);
  if (list == nullptr) return names;
  for (const std::string_view name : list->names.Names()) {
    if (Identifier(name) == name) names.push_back(ResolveExtensionName(name));
  }
  return names;
}

// Starts with everything that the first device might have. Narrow then removes what it lacks.
void Seed(CommonGround& common, const Subject& subject) {
  for (const Capability& capability : OtherCapabilities()) {
    if (!capability.yaml_key.empty()) common.versions.push_back({&capability});
  }
  common.accelerated = true;
  common.extensions = NameableExtensions(subject.context);
  for (const Limit& limit : AllLimits()) {
    if (limit.direction != Direction::kNone) common.limits.push_back({&limit});
  }
  for (const Format& format : AllFormats()) {
    if (const FormatSupport* support = FindSupport(subject.context, format))
      common.formats.push_back({&format, support->abilities, support->MaxSamples()});
  }
}

// Leaves the value empty if the device has none. It reads the limit as the judge does, twins
// included, so that the device is sure to pass the derived bound.
void NarrowLimit(CommonLimit& common, const Subject& subject, const std::string& first_device) {
  const Limit& limit = *common.limit;
  const LimitReading reading = ReadingOf(limit, subject.context, {subject.renderer});
  common.recorded = common.recorded || reading.twin == nullptr;
  if (common.value.empty() || reading.value.empty()) {
    common.value = reading.value;
    return;
  }
  if (IsWorse(limit, reading.value, common.value)) {
    common.weakest = subject.renderer.name;
  } else if (common.weakest.empty() && IsWorse(limit, common.value, reading.value)) {
    common.weakest = first_device;
  }
  for (std::size_t i = 0; i < limit.size; ++i) {
    const Number& found = reading.value[i];
    Number& weakest = common.value[i];
    if (SmallerIsBetter(limit, i) ? found > weakest : found < weakest) weakest = found;
  }
}

void NarrowFormat(CommonFormat& common, const ContextFacts& context) {
  const FormatSupport* support = FindSupport(context, *common.format);
  common.abilities =
      support != nullptr ? common.abilities.SharedWith(support->abilities) : Abilities();
  common.max_samples = support != nullptr ? std::min(common.max_samples, support->MaxSamples()) : 0;
}

void NarrowVersion(CommonVersion& common, const Subject& subject) {
  const Capability& capability = *common.capability;
  // A requirement on another window system's version is skipped, so it cannot shut this device out.
  if (capability.scope == Scope::kRenderer &&
      Holds(IfCapability(capability), subject) == Truth::kNo)
    return;
  const std::optional<Version> found = FindVersion(subject.ValuesFor(capability), capability);
  // An unknown version sorts below every known one, and so stays unknown.
  common.lowest = std::exchange(common.applies, true) ? std::min(common.lowest, found) : found;
}

void Narrow(CommonGround& common, const Subject& subject) {
  const ContextFacts& context = subject.context;
  if (common.devices++ == 0) {
    common.first_device = subject.renderer.name;
    Seed(common, subject);
  }
  for (CommonVersion& version : common.versions) NarrowVersion(version, subject);
  common.accelerated =
      common.accelerated && AccelerationOf(subject.renderer, context).accelerated == Truth::kYes;
  std::erase_if(common.extensions, [&](const ExtensionName& name) {
    return Advertises(subject, name) != Truth::kYes;
  });
  for (CommonLimit& limit : common.limits) NarrowLimit(limit, subject, common.first_device);
  std::erase_if(common.limits, [](const CommonLimit& limit) { return limit.value.empty(); });
  for (CommonFormat& format : common.formats) NarrowFormat(format, context);
  std::erase_if(common.formats, [](const CommonFormat& it) { return it.abilities.empty(); });
  const ExtensionList* extensions = ExtensionsOf(context);
  if (extensions == nullptr || !extensions->complete) ++common.without_extensions;
  if (!HasValueOfAnyLimit(context)) ++common.without_limits;
  if (!RecordsFormats(context)) ++common.without_formats;
}

}  // namespace

Derivation::Derivation(std::optional<ContextKind> context) {
  candidates_.push_back({.context = context.value_or(ContextKind::kGl)});
  if (!context) candidates_.push_back({.context = ContextKind::kGles});
}

void Derivation::Add(const RendererFacts& device, const std::string& label) {
  for (CommonGround& common : candidates_) {
    const ContextFacts* context = FindContext(device, common.context);
    if (device.failed_to_start || context == nullptr || context->refused) {
      common.without_context.push_back(label);
    } else {
      Narrow(common, {device, *context});
    }
  }
}

CommonGround Derivation::Result() const {
  CommonGround common = *std::max_element(
      candidates_.begin(), candidates_.end(),
      [](const CommonGround& a, const CommonGround& b) { return a.devices < b.devices; });
  std::erase_if(common.versions, [](const CommonVersion& it) { return !it.lowest; });
  // A driver may list one extension both with and without its GL_.
  std::set<std::string> seen;
  std::erase_if(common.extensions,
                [&seen](const ExtensionName& name) { return !seen.insert(name.canonical).second; });
  std::erase_if(common.limits, [](const CommonLimit& it) {
    const bool disjoint = it.limit->direction == Direction::kRange && it.value[0] > it.value[1];
    const bool is_nonsense =
        it.limit->getter != Getter::kFloat &&
        !std::all_of(it.value.begin(), it.value.end(), std::mem_fn(&Number::IsWhole));
    return disjoint || is_nonsense || !it.recorded;
  });
  return common;
}

}  // namespace glgate
