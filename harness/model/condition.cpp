#include "model/condition.h"

#include <algorithm>

#include "base/text.h"

namespace glgate {
namespace {

using Form = Condition::Form;

ConditionPtr Combine(Form form, std::vector<ConditionPtr> parts) {
  Condition combined{.form = form};
  for (ConditionPtr& part : parts) {
    combined.size += part->size;
    combined.parts.push_back(std::move(part));
  }
  return std::make_shared<const Condition>(std::move(combined));
}

Truth IsContext(const Condition& condition, const Subject& subject) {
  const ContextKind kind = subject.context.kind;
  if (condition.context == ContextKind::kGl ? ApiOf(kind) != Api::kGl : condition.context != kind) {
    return Truth::kNo;
  }
  if (!condition.since) return Truth::kYes;
  if (subject.version >= condition.since) return Truth::kYes;
  return subject.version && !subject.version_may_be_higher ? Truth::kNo : Truth::kUnknown;
}

Truth Exists(const Capability& capability, const Subject& subject) {
  if (capability.scope == Scope::kContext) return HasCapability(subject.context, capability);
  if (capability.window_system.empty()) return Truth::kYes;
  const std::string& window_system = subject.renderer.window_system;
  return window_system.empty()
             ? Truth::kUnknown
             : Known(IsOnWindowSystem(subject.renderer, capability.window_system));
}

}  // namespace

ConditionPtr IfExtension(ExtensionName name) {
  return std::make_shared<const Condition>(
      Condition{.form = Form::kExtension, .extension = std::move(name)});
}

ConditionPtr IfContext(ContextKind context, std::optional<Version> since) {
  return std::make_shared<const Condition>(
      Condition{.form = Form::kContext, .context = context, .since = since});
}

ConditionPtr IfCapability(const Capability& capability) {
  return std::make_shared<const Condition>(
      Condition{.form = Form::kCapability, .capability = &capability});
}

ConditionPtr IfAny(std::vector<ConditionPtr> parts) {
  if (std::find(parts.begin(), parts.end(), nullptr) != parts.end()) return nullptr;
  parts.erase(std::unique(parts.begin(), parts.end()), parts.end());
  return parts.size() == 1 ? parts[0] : Combine(Form::kAny, std::move(parts));
}

ConditionPtr IfAll(std::vector<ConditionPtr> parts) {
  std::erase(parts, nullptr);
  if (parts.empty()) return nullptr;
  return parts.size() == 1 ? parts[0] : Combine(Form::kAll, std::move(parts));
}

ConditionPtr IfNot(ConditionPtr part) {
  return part ? Combine(Form::kNot, {std::move(part)}) : IfAny({});
}

std::string ConditionText(const Condition& condition) {
  if (condition.form == Form::kExtension) return condition.extension.canonical;
  if (condition.form == Form::kContext) {
    const std::string name(NameOf(condition.context));
    return condition.since ? name + ' ' + VersionText(*condition.since) : name;
  }
  if (condition.form == Form::kCapability) {
    const Capability& capability = *condition.capability;
    return capability.window_system.empty()
               ? "the context has " + std::string(capability.name)
               : "the platform is " + std::string(capability.window_system);
  }
  std::vector<std::string> parts;
  for (const ConditionPtr& part : condition.parts) {
    const std::string text = ConditionText(*part);
    parts.push_back(part->parts.size() > 1 && part->form != condition.form ? '(' + text + ')'
                                                                           : text);
  }
  if (condition.form == Form::kNot) return "not " + parts[0];
  return Join(parts, condition.form == Form::kAny ? " or " : " and ");
}

Truth Holds(const ConditionPtr& condition, const Subject& subject) {
  if (!condition) return Truth::kYes;
  if (condition->form == Form::kExtension) return Advertises(subject, condition->extension);
  if (condition->form == Form::kContext) return IsContext(*condition, subject);
  if (condition->form == Form::kCapability) return Exists(*condition->capability, subject);
  if (condition->form == Form::kNot) return Not(Holds(condition->parts[0], subject));
  const Truth decisive = Known(condition->form == Form::kAny);
  Truth result = Not(decisive);
  for (const ConditionPtr& part : condition->parts) {
    const Truth truth = Holds(part, subject);
    if (truth == decisive) return truth;
    if (truth == Truth::kUnknown) result = truth;
  }
  return result;
}

bool IsOfAnotherPlatform(const ExtensionName& name, const RendererFacts& renderer) {
  const std::string_view system = WindowSystemOfExtension(name.canonical);
  return !system.empty() && !renderer.window_system.empty() && !IsOnWindowSystem(renderer, system);
}

Truth Advertises(const Subject& subject, const ExtensionName& name) {
  const auto listed_in = [&name](const ExtensionList* list) {
    const Truth canonical = HasExtension(list, name.canonical);
    return name.written == name.canonical ? canonical
                                          : Either(canonical, HasExtension(list, name.written));
  };
  const Truth in_context = listed_in(ExtensionsOf(subject.context));
  if (WindowSystemOfExtension(name.canonical).empty()) return in_context;
  if (IsOfAnotherPlatform(name, subject.renderer)) return Truth::kNo;
  // A few, such as WGL_EXT_swap_control, are traditionally in GL_EXTENSIONS.
  return in_context == Truth::kYes ? in_context : listed_in(PlatformExtensionsOf(subject.renderer));
}

}  // namespace glgate
