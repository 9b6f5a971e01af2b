#include "fleet/value_diff.h"

#include <fmt/format.h>

#include <set>

#include "base/text.h"
#include "judge/limit_judge.h"
#include "model/format.h"

namespace glgate {
namespace {

bool HasFailed(const NoAnswer* no_answer) {
  return no_answer != nullptr && IsFailure(no_answer->verdict);
}

std::optional<Change> DiffString(const Capability& capability, const Values& before,
                                 const Values& after) {
  const auto* old_text = FindValue<std::string>(before, capability);
  const auto* new_text = FindValue<std::string>(after, capability);
  if (old_text == nullptr) {
    const NoAnswer* no_answer = FindNoAnswer(before, capability);
    if (new_text == nullptr || !HasFailed(no_answer)) return std::nullopt;
    return Change{Effect::kGained, {}, {}, KeyOf(capability), NoAnswerText(*no_answer), *new_text};
  }
  if (new_text == nullptr)
    return LostOrUnknown(KeyOf(capability), *old_text, FindNoAnswer(after, capability));
  if (*old_text == *new_text) return std::nullopt;
  return Change{Effect::kChanged, {}, {}, KeyOf(capability), *old_text, *new_text};
}

std::optional<Change> DiffVersion(const Capability& capability, const Values& before,
                                  const Values& after) {
  std::optional<Change> change = DiffString(capability, before, after);
  if (!change || change->effect != Effect::kChanged) return change;
  // A string that holds no version sorts below any that does.
  const std::optional<Version> was = FindVersion(before, capability);
  const std::optional<Version> is = FindVersion(after, capability);
  if (was != is) change->effect = is < was ? Effect::kLost : Effect::kGained;
  return change;
}

// A value with no direction is neither lost nor gained, and cannot hide a loss by being unrecorded.
Effect EffectOf(const Capability& capability, bool is_worse) {
  if (capability.direction == Direction::kNone) return Effect::kChanged;
  return is_worse ? Effect::kLost : Effect::kGained;
}

std::optional<Change> Unrecorded(const Capability& capability, std::string before,
                                 const Values& after) {
  if (capability.direction == Direction::kNone) return std::nullopt;
  return LostOrUnknown(KeyOf(capability), std::move(before), FindNoAnswer(after, capability));
}

std::optional<Change> DiffFlag(const Capability& capability, const Values& before,
                               const Values& after) {
  const auto text = [](bool flag) { return flag ? "true" : "false"; };
  const bool* was = FindValue<bool>(before, capability);
  const bool* is = FindValue<bool>(after, capability);
  if (was == nullptr) return std::nullopt;
  if (is == nullptr) return Unrecorded(capability, text(*was), after);
  if (*was == *is) return std::nullopt;
  return Change{EffectOf(capability, *was), {}, {}, KeyOf(capability), text(*was), text(*is)};
}

// "0x83F0, 0x83F1": the enums of `list` that `other` lacks.
std::string EnumsNotIn(const Numbers& list, const Numbers& other) {
  const auto as_set = [](const Numbers& numbers) {
    std::set<std::uint64_t> set;
    for (const Number number : numbers) set.insert(number.AsUint64());
    return set;
  };
  const std::set<std::uint64_t> others = as_set(other);
  std::vector<std::string> texts;
  for (const std::uint64_t value : as_set(list)) {
    if (!others.contains(value)) texts.push_back(fmt::format("0x{:04X}", value));
  }
  return Join(texts, ", ");
}

// Shows only the elements that were removed or added.
std::optional<Change> DiffList(const Capability& capability, const Values& before,
                               const Values& after) {
  const auto* was = FindValue<Numbers>(before, capability);
  const auto* is = FindValue<Numbers>(after, capability);
  if (was == nullptr) return std::nullopt;
  if (is == nullptr) return Unrecorded(capability, Counted(was->size(), "element"), after);
  const std::string went = EnumsNotIn(*was, *is);
  const std::string came = EnumsNotIn(*is, *was);
  if (went.empty() && came.empty()) return std::nullopt;
  return Change{EffectOf(capability, !went.empty()), {}, {}, KeyOf(capability), went, came};
}

// A list of one window system's extensions says nothing of another's.
Truth IsListed(const Capability& capability, const Subject& subject, std::string_view name) {
  const Truth listed = HasExtension(FindList(subject.ValuesFor(capability), capability), name);
  const bool is_foreign = listed == Truth::kNo && capability.scope == Scope::kRenderer &&
                          IsOfAnotherPlatform(ResolveExtensionName(name), subject.renderer);
  return is_foreign ? Truth::kUnknown : listed;
}

void DiffSet(const Capability& capability, const Subject& before, const Subject& after,
             std::vector<Change>& changes) {
  const ExtensionList* was = FindList(before.ValuesFor(capability), capability);
  const ExtensionList* is = FindList(after.ValuesFor(capability), capability);
  if (was == nullptr) return;
  std::size_t unrecorded = 0;
  for (const std::string_view name : was->names.Names()) {
    const Truth remains = IsListed(capability, after, name);
    if (remains == Truth::kUnknown) ++unrecorded;
    if (remains != Truth::kNo) continue;
    changes.push_back(
        {Effect::kLost, {}, {}, {capability.kind, std::string(name)}, "present", "absent"});
  }
  if (unrecorded > 0) {
    changes.push_back(LostOrUnknown(KeyOf(capability), Counted(unrecorded, NameOf(capability.kind)),
                                    FindNoAnswer(after.ValuesFor(capability), capability)));
  }
  if (is == nullptr) return;
  for (const std::string_view name : is->names.Names()) {
    if (IsListed(capability, before, name) != Truth::kNo) continue;
    changes.push_back(
        {Effect::kGained, {}, {}, {capability.kind, std::string(name)}, "absent", "present"});
  }
}

// A pair that is worse in one element and better in the other has still lost something.
std::optional<Effect> EffectOnLimit(const Limit& limit, const Numbers& before,
                                    const Numbers& after) {
  const bool worse = IsWorse(limit, after, before);
  if (!worse && !IsWorse(limit, before, after)) return std::nullopt;
  return EffectOf(limit, worse);
}

std::optional<Change> DiffLimit(const Limit& limit, const Subject& before, const Subject& after) {
  const bool failed_before = HasFailed(FindNoAnswer(before.context, limit));
  const bool fails_now = HasFailed(FindNoAnswer(after.context, limit));
  if (FindNumbers(before.context, limit) == nullptr &&
      FindNumbers(after.context, limit) == nullptr && (failed_before || !fails_now)) {
    return std::nullopt;
  }
  const LimitReading was = ReadingOf(limit, before.context, {before.renderer});
  const LimitReading is = ReadingOf(limit, after.context, {after.renderer});
  const auto text = [](const LimitReading& reading) -> std::string {
    if (!reading.value.empty()) return ValueText(reading.value);
    return IsFailure(reading.no_answer.verdict) ? NoAnswerText(reading.no_answer) : kNotRecorded;
  };
  std::optional<Effect> effect;
  if (!was.value.empty() && !is.value.empty()) {
    effect = EffectOnLimit(limit, was.value, is.value);
  } else if (!was.value.empty()) {
    effect = IsFailure(is.no_answer.verdict) && !after.context.is_lower_bound ? Effect::kLost
                                                                              : Effect::kUnknown;
  } else if (IsFailure(was.no_answer.verdict)) {
    effect = is.value.empty() ? Effect::kLost : Effect::kGained;
  } else if (is.value.empty()) {
    effect = Effect::kChanged;  // the old snapshot does not say whether the query worked
  }
  if (!effect) return std::nullopt;
  return Change{*effect, {}, {}, KeyOf(limit), text(was), text(is)};
}

// What the context can do with the format, which is nothing if it does not have it. Unknown if the
// source records no formats, or not this one.
std::optional<FormatSupport> SupportIn(const ContextFacts& context, const Format& format) {
  if (const FormatSupport* support = FindSupport(context, format)) return *support;
  if (!RecordsFormats(context) || context.values.contains(&format) ||
      HasCapability(context, format) != Truth::kNo)
    return std::nullopt;
  return FormatSupport();
}

std::optional<Change> DiffFormat(const Format& format, const ContextFacts& before,
                                 const ContextFacts& after) {
  const std::optional<FormatSupport> was = SupportIn(before, format);
  const std::optional<FormatSupport> is = SupportIn(after, format);
  if (!was || was == is) return std::nullopt;
  if (!is) {
    if (was->abilities.empty()) return std::nullopt;
    return LostOrUnknown(KeyOf(format), SupportText(*was), FindNoAnswer(after, format));
  }
  const std::vector<int>& counts = is->sample_counts;
  const bool is_worse = !was->abilities.Without(is->abilities).empty() ||
                        !std::includes(counts.rbegin(), counts.rend(), was->sample_counts.rbegin(),
                                       was->sample_counts.rend());
  return Change{
      EffectOf(format, is_worse), {}, {}, KeyOf(format), SupportText(*was), SupportText(*is)};
}

// If the new snapshot has nothing at all of a kind, this reports that once instead of for each.
void MergeUnrecorded(Kind kind, std::vector<Change>& changes) {
  const std::size_t unrecorded = std::erase_if(changes, [kind](const Change& it) {
    return it.key.kind == kind && it.effect == Effect::kUnknown;
  });
  if (unrecorded > 0)
    changes.push_back(LostOrUnknown({kind, "*"}, Counted(unrecorded, NameOf(kind)), nullptr));
}

void DiffCapability(const Capability& capability, const Subject& before, const Subject& after,
                    std::vector<Change>& changes) {
  const Values& was = before.ValuesFor(capability);
  const Values& is = after.ValuesFor(capability);
  std::optional<Change> change;
  switch (capability.shape) {
    case Shape::kNumber:
    case Shape::kTuple:
    case Shape::kRange:
      change = DiffLimit(capability, before, after);
      break;
    case Shape::kList:
      change = DiffList(capability, was, is);
      break;
    case Shape::kFlag:
      change = DiffFlag(capability, was, is);
      break;
    case Shape::kText:
      change = DiffString(capability, was, is);
      break;
    case Shape::kVersion:
    case Shape::kGlslVersion:
      change = DiffVersion(capability, was, is);
      // An application's context may be lower than the driver's highest.
      if (change && change->effect == Effect::kLost && after.context.is_lower_bound) {
        change->effect = Effect::kUnknown;
      } else if (change && change->effect == Effect::kGained && before.context.is_lower_bound) {
        change->effect = Effect::kChanged;
      }
      break;
    case Shape::kFormat:
      change = DiffFormat(capability, before.context, after.context);
      break;
    case Shape::kSet:
      DiffSet(capability, before, after, changes);
      break;
  }
  if (change) changes.push_back(std::move(*change));
}

}  // namespace

std::vector<Change> DiffValues(Scope scope, const Subject& before, const Subject& after) {
  std::vector<Change> changes;
  for (const Capability& capability : AllCapabilities()) {
    if (capability.scope == scope) DiffCapability(capability, before, after, changes);
  }
  if (!RecordsFormats(after.context)) MergeUnrecorded(Kind::kFormat, changes);
  if (!HasValueOfAnyLimit(after.context)) MergeUnrecorded(Kind::kLimit, changes);
  return changes;
}

Change LostOrUnknown(Key key, std::string before, const NoAnswer* no_answer) {
  return {.effect = HasFailed(no_answer) ? Effect::kLost : Effect::kUnknown,
          .key = std::move(key),
          .before = std::move(before),
          .after = no_answer != nullptr ? NoAnswerText(*no_answer) : kNotRecorded};
}

std::string NoAnswerText(const NoAnswer& no_answer) {
  if (no_answer.verdict == Verdict::kFail)
    return no_answer.reason.empty() ? "failed" : no_answer.reason;
  return fmt::format("{}: {}", NameOf(no_answer.verdict), no_answer.reason);
}

}  // namespace glgate
