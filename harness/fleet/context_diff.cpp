#include "fleet/context_diff.h"

#include <fmt/core.h>

#include "base/text.h"
#include "judge/limit_judge.h"

namespace glgate {
namespace {

struct StringQuery {
  std::string_view query;
  std::string_view key;
  std::optional<Version> (*version_of)(const ContextFacts&) = nullptr;
};

constexpr StringQuery kStringQueries[] = {{kVendorQuery, "renderer/vendor"},
                                          {kRendererQuery, "renderer/name"},
                                          {kVersionQuery, "version/api", VersionOf},
                                          {kGlslQuery, "version/glsl", GlslOf}};

bool HasFailed(const NoAnswer* no_answer) {
  return no_answer != nullptr && IsFailure(no_answer->verdict);
}

std::optional<Change> DiffString(const StringQuery& string, const ContextFacts& before,
                                 const ContextFacts& after) {
  const std::string* old_text = FindString(before, string.query);
  const std::string* new_text = FindString(after, string.query);
  Change change{.key = std::string(string.key)};
  if (old_text == nullptr) {
    const NoAnswer* no_answer = FindNoAnswer(before, string.query);
    if (new_text == nullptr || !HasFailed(no_answer)) return std::nullopt;
    return Change{Effect::kGained, {}, {}, change.key, NoAnswerText(*no_answer), *new_text};
  }
  if (new_text == nullptr)
    return Vanished(change.key, *old_text, FindNoAnswer(after, string.query));
  if (*old_text == *new_text) return std::nullopt;
  change.before = *old_text;
  change.after = *new_text;
  if (string.version_of != nullptr && string.version_of(after) != string.version_of(before)) {
    // A string that holds no version sorts below any that does.
    const bool is_lower = string.version_of(after) < string.version_of(before);
    change.effect = is_lower ? Effect::kLost : Effect::kGained;
  }
  return change;
}

// A pair that is worse in one element and better in the other has still lost something.
std::optional<Effect> EffectOnLimit(const Limit& limit, const Numbers& before,
                                    const Numbers& after) {
  const bool worse = IsWorse(limit, after, before);
  if (!worse && !IsWorse(limit, before, after)) return std::nullopt;
  if (limit.direction == Direction::kNone) return Effect::kChanged;
  return worse ? Effect::kLost : Effect::kGained;
}

std::optional<Change> DiffLimit(const Limit& limit, const Subject& before, const Subject& after) {
  const bool failed_before = HasFailed(FindNoAnswer(before.context, limit.name));
  const bool fails_now = HasFailed(FindNoAnswer(after.context, limit.name));
  if (!before.context.limits.contains(&limit) && !after.context.limits.contains(&limit) &&
      (failed_before || !fails_now)) {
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
    effect = IsFailure(is.no_answer.verdict) ? Effect::kLost : Effect::kUnknown;
  } else if (IsFailure(was.no_answer.verdict)) {
    effect = is.value.empty() ? Effect::kLost : Effect::kGained;
  } else if (is.value.empty()) {
    effect = Effect::kChanged;  // it may always have failed
  }
  if (!effect) return std::nullopt;
  return Change{*effect, {}, {}, fmt::format("limit/{}", limit.name), text(was), text(is)};
}

void DiffLimits(const Subject& before, const Subject& after, std::vector<Change>& changes) {
  // One line says it for a source that has no limits at all.
  std::size_t unrecorded = 0;
  for (const Limit& limit : AllLimits()) {
    std::optional<Change> change = DiffLimit(limit, before, after);
    if (!change) continue;
    if (change->effect == Effect::kUnknown && after.context.limits.empty()) {
      ++unrecorded;
    } else {
      changes.push_back(std::move(*change));
    }
  }
  if (unrecorded > 0) changes.push_back(Vanished("limit/*", Counted(unrecorded, "limit"), nullptr));
}

}  // namespace

std::vector<Change> DiffContexts(const Subject& before, const Subject& after) {
  std::vector<Change> changes;
  for (const StringQuery& string : kStringQueries) {
    if (std::optional<Change> change = DiffString(string, before.context, after.context)) {
      changes.push_back(std::move(*change));
    }
  }
  for (Change& change : DiffExtensions(before.context.extensions, after.context.extensions,
                                       FindNoAnswer(after.context, kExtensionsQuery))) {
    changes.push_back(std::move(change));
  }
  DiffLimits(before, after, changes);
  return changes;
}

std::vector<Change> DiffExtensions(const std::optional<ExtensionList>& before,
                                   const std::optional<ExtensionList>& after,
                                   const NoAnswer* after_fault) {
  if (!before) return {};
  std::vector<Change> changes;
  std::size_t unrecorded = 0;
  for (const std::string_view name : before->names.Names()) {
    const Truth remains = HasExtension(after, name);
    if (remains == Truth::kUnknown) ++unrecorded;
    if (remains != Truth::kNo) continue;
    changes.push_back(
        {Effect::kLost, {}, {}, fmt::format("extension/{}", name), "present", "absent"});
  }
  if (unrecorded > 0) {
    changes.push_back(Vanished("extension/*", Counted(unrecorded, "extension"), after_fault));
  }
  if (!after) return changes;
  for (const std::string_view name : after->names.Names()) {
    if (HasExtension(before, name) != Truth::kNo) continue;
    changes.push_back(
        {Effect::kGained, {}, {}, fmt::format("extension/{}", name), "absent", "present"});
  }
  return changes;
}

Change Vanished(std::string key, std::string before, const NoAnswer* no_answer) {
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
