#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "model/extension_name.h"
#include "model/facts.h"

namespace glgate {

struct Condition;

// Conditions are immutable and shared. A null one always holds.
using ConditionPtr = std::shared_ptr<const Condition>;

struct Condition {
  enum class Form { kExtension, kContext, kCapability, kAny, kAll, kNot };

  Form form = Form::kAll;
  ExtensionName extension;                 // kExtension
  ContextKind context = ContextKind::kGl;  // kContext
  std::optional<Version> since;            // kContext
  const Capability* capability = nullptr;  // kCapability
  std::vector<ConditionPtr> parts;         // the others
  std::size_t size = 1;                    // nodes to visit, with shared ones counted each time
};

ConditionPtr IfExtension(ExtensionName name);
ConditionPtr IfContext(ContextKind context, std::optional<Version> since = std::nullopt);
// Holds where the capability exists, whatever its value.
ConditionPtr IfCapability(const Capability& capability);
ConditionPtr IfAny(std::vector<ConditionPtr> parts);
ConditionPtr IfAll(std::vector<ConditionPtr> parts);
ConditionPtr IfNot(ConditionPtr part);

// "gl 3.1 or GL_ARB_texture_rectangle".
std::string ConditionText(const Condition& condition);

// One context of one renderer, which is what requirements are about.
struct Subject {
  // A caller that has already parsed the context's version can pass it, to save time.
  Subject(const RendererFacts& its_renderer, const ContextFacts& its_context,
          std::optional<Version> parsed = {})
      : renderer(its_renderer),
        context(its_context),
        version(parsed ? parsed : VersionOf(its_context)) {}

  const Values& ValuesFor(const Capability& capability) const {
    return capability.scope == Scope::kRenderer ? renderer.values : context.values;
  }

  const RendererFacts& renderer;
  const ContextFacts& context;
  std::optional<Version> version;
  bool version_may_be_higher = false;  // see ChosenContext
};

Truth Holds(const ConditionPtr& condition, const Subject& subject);

// Whether it is an EGL, GLX or WGL extension and the renderer is known to be on another platform.
bool IsOfAnotherPlatform(const ExtensionName& name, const RendererFacts& renderer);

// Looks in the context's extensions, and for an EGL, GLX or WGL name also in the platform's.
Truth Advertises(const Subject& subject, const ExtensionName& name);

}  // namespace glgate
