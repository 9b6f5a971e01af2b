#include "model/facts.h"

#include <algorithm>

namespace glgate {
namespace {

const ContextFacts* HigherDesktopContext(const RendererFacts& renderer) {
  const ContextFacts* core = FindContext(renderer, ContextKind::kGlCore);
  const ContextFacts* compat = FindContext(renderer, ContextKind::kGlCompat);
  if (core == nullptr || compat == nullptr) return core != nullptr ? core : compat;
  // A context that crashed may have been the higher one; choosing the other would hide the crash.
  for (const ContextFacts* context : {compat, core}) {
    if (context->refused && context->refused->verdict != Verdict::kFail) return context;
  }
  if (core->refused) return compat;
  return compat->refused || VersionOf(*core) > VersionOf(*compat) ? core : compat;
}

}  // namespace

const ContextFacts* FindContext(const RendererFacts& renderer, ContextKind kind) {
  if (kind == ContextKind::kGl) return HigherDesktopContext(renderer);
  for (const ContextFacts& context : renderer.contexts) {
    if (context.kind == kind) return &context;
  }
  return nullptr;
}

std::string RendererString(const RendererFacts& renderer, const Capability& capability) {
  for (const ContextFacts& context : renderer.contexts) {
    if (const std::string* text = FindString(context, capability)) return *text;
  }
  return {};
}

Truth IsAnyRouteOpen(const ContextFacts& context, std::span<const Route> routes) {
  const std::optional<Version> version = VersionOf(context);
  const ExtensionList* extensions = ExtensionsOf(context);
  Truth valid = Truth::kNo;
  for (const Route& route : routes) {
    if (route.api != ApiOf(context.kind)) continue;
    Truth open = route.since == Version{} ? Truth::kYes
                 : version                ? Known(*version >= route.since)
                                          : Truth::kUnknown;
    for (const std::string_view extension : route.extensions) {
      if (!extension.empty()) open = Both(open, HasExtension(extensions, extension));
    }
    if (open == Truth::kYes) return open;
    valid = Either(valid, open);
  }
  return valid;
}

Truth HasCapability(const ContextFacts& context, const Capability& capability) {
  const Truth valid = IsAnyRouteOpen(context, capability.routes);
  if (!capability.compatibility_only || context.kind == ContextKind::kGles) return valid;
  if (context.kind == ContextKind::kGlCore) return Truth::kNo;
  // 3.1 has no profiles: it dropped the old state and offers it back as an extension.
  if (VersionOf(context) != Version{3, 1}) return valid;
  return Both(valid, HasExtension(context, "GL_ARB_compatibility"));
}

bool HasValueOfAnyLimit(const ContextFacts& context) {
  return std::any_of(context.values.begin(), context.values.end(), [](const auto& entry) {
    return entry.first->kind == Kind::kLimit && !entry.second.no_answer;
  });
}

bool HasWorkingContext(const Snapshot& snapshot) {
  const auto works = [](const ContextFacts& context) { return !context.refused; };
  return std::any_of(snapshot.renderers.begin(), snapshot.renderers.end(), [&](const auto& it) {
    return !it.failed_to_start && std::any_of(it.contexts.begin(), it.contexts.end(), works);
  });
}

Values StringsOf(const ContextFacts& context) {
  Values strings;
  for (const auto& [capability, fact] : context.values) {
    if (capability->getter == Getter::kString && !fact.no_answer) strings[capability] = fact;
  }
  return strings;
}

}  // namespace glgate
