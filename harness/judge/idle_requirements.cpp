#include "judge/idle_requirements.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.h"

namespace glgate {
namespace {

constexpr std::size_t kMaxWarnings = 100;

// Returns the condition with each extension that only the other API has replaced by "false".
ConditionPtr WithinApi(const ConditionPtr& condition, Api api) {
  if (!condition) return condition;
  if (condition->form == Condition::Form::kExtension) {
    return IsRegisteredFor(condition->extension, api) ? condition : IfAny({});
  }
  if (condition->parts.empty()) return condition;
  Condition copy = *condition;
  for (ConditionPtr& part : copy.parts) part = WithinApi(part, api);
  return std::make_shared<const Condition>(std::move(copy));
}

bool CanHoldIn(const ConditionPtr& condition, ContextKind kind) {
  const ConditionPtr within_api = WithinApi(condition, ApiOf(kind));
  const RendererFacts any_renderer;
  const ContextFacts any_context{.kind = kind};
  Subject subject(any_renderer, any_context);
  std::vector<Version> versions = ReleasedVersions(ApiOf(kind));
  versions.push_back({999, 0});  // a version that does not exist has a warning of its own
  return std::any_of(versions.rbegin(), versions.rend(), [&](Version version) {
    subject.version = version;
    return Holds(within_api, subject) != Truth::kNo;
  });
}

bool CanHold(const ConditionPtr& condition, const Expectation& expectation) {
  return std::any_of(expectation.contexts.begin(), expectation.contexts.end(),
                     [&](WantedContext wanted) {
                       if (wanted.kind != ContextKind::kGl)
                         return CanHoldIn(condition, wanted.kind);
                       return CanHoldIn(condition, ContextKind::kGlCore) ||
                              CanHoldIn(condition, ContextKind::kGlCompat);
                     });
}

std::string WhyIdle(const Premise& premise, const Expectation& expectation) {
  std::vector<std::string> names;
  for (const WantedContext wanted : expectation.contexts) names.emplace_back(NameOf(wanted.kind));
  const std::string contexts = Join(names, " or ");
  const std::string condition = ConditionText(*premise.condition);
  switch (premise.of) {
    case Premise::Of::kWhenBlock:
      return fmt::format(
          "this block is never checked: `{}` cannot hold here in a {} context. Correct it, or add "
          "the context, as in `context: [gl, gles]`",
          condition, contexts);
    case Premise::Of::kVersionOfOneApi:
      return fmt::format(
          "this version is never checked: it is for {}, and only a {} context is checked here. Add "
          "the context, as in `context: [gl, gles]`",
          condition, contexts);
    case Premise::Of::kParentOfOneApi:
      return fmt::format(
          "a parent is for {}, but only a {} context is checked here. Add the context, as in "
          "`context: [gl, gles]`",
          condition, contexts);
    case Premise::Of::kForbid:
      return fmt::format(
          "this forbids nothing: the registry does not list {} for the API of a {} context",
          condition, contexts);
    case Premise::Of::kFeature:
      break;
  }
  return fmt::format("this feature checks nothing: every {} context has it", contexts);
}

}  // namespace

std::vector<Diagnostic> FindIdleRequirements(const Expectation& expectation) {
  std::vector<Diagnostic> warnings = expectation.version_warnings;
  for (const Premise& premise : expectation.premises) {
    if (warnings.size() >= kMaxWarnings) break;
    // Inside a block that is never checked, the block's own warning is enough.
    if (!CanHold(IfAll({premise.enclosing, premise.condition}), expectation) &&
        CanHold(premise.enclosing, expectation)) {
      warnings.push_back({premise.location, WhyIdle(premise, expectation), true});
    }
  }
  return warnings;
}

}  // namespace glgate
