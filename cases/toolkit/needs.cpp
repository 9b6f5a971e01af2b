#include "cases/toolkit/needs.h"

#include <utility>
#include <vector>

#include "base/text.h"
#include "model/limit.h"

namespace glgate {

Truth Holds(const ConditionPtr& condition, const LiveContext& context) {
  const RendererFacts no_renderer_facts;
  return Holds(condition, {no_renderer_facts, context.facts});
}

bool Meets(const LiveContext& context, const Need& need) {
  return Holds(need.condition, context) == Truth::kYes;
}

namespace need {
namespace {

ConditionPtr IfAdvertised(std::string_view extension) { return Extension(extension).condition; }

// Those of OpenGL 3.0 and ES 3.0, which include multisampling and glBlitFramebuffer.
ConditionPtr IfFullFramebufferObjects() {
  return VersionOrExtension({3, 0}, {3, 0}, "GL_ARB_framebuffer_object").condition;
}

}  // namespace

Need MinVersion(Version gl, Version gles) {
  std::vector<std::string> words;
  std::vector<ConditionPtr> conditions;
  for (const auto& [kind, version] :
       {std::pair{ContextKind::kGl, gl}, {ContextKind::kGles, gles}}) {
    if (version == kNever) continue;
    words.push_back(std::string(TitleOf(ApiOf(kind))) + ' ' + VersionText(version));
    conditions.push_back(IfContext(kind, version));
  }
  return {Join(words, " or "), IfAny(std::move(conditions))};
}

Need VersionOrExtension(Version gl, Version gles, std::string_view extension) {
  const Need version = MinVersion(gl, gles);
  return {version.words + " or " + std::string(extension),
          IfAny({version.condition, IfAdvertised(extension)})};
}

Need Extension(std::string_view name) {
  return {std::string(name), IfExtension(ResolveExtensionName(name))};
}

Need LimitOrTwin(std::string_view name) {
  const Limit& limit = LimitNamed(name);
  std::vector<ConditionPtr> conditions = {IfCapability(limit)};
  if (const Limit* twin = TwinOf(limit)) conditions.push_back(IfCapability(*twin));
  return {std::string(name), IfAny(std::move(conditions))};
}

Need ShadingLanguage() {
  return {"a shading language",
          VersionOrExtension({2, 0}, {2, 0}, "GL_ARB_shading_language_100").condition};
}

Need Shaders() { return {"shaders", MinVersion({2, 0}, {2, 0}).condition}; }

Need FramebufferObjects() {
  return {"framebuffer objects", IfAny({IfContext(ContextKind::kGles), IfFullFramebufferObjects(),
                                        IfAdvertised("GL_EXT_framebuffer_object")})};
}

Need MultisampleRenderbuffers() {
  return {"multisample renderbuffers that a blit resolves",
          IfAny({IfFullFramebufferObjects(), IfAll({IfAdvertised("GL_EXT_framebuffer_multisample"),
                                                    IfAdvertised("GL_EXT_framebuffer_blit")})})};
}

Need CoreContext() {
  // OpenGL 3.1 has no profiles, and offers the deprecated features back as an extension.
  const ConditionPtr bare_3_1 = IfAll({IfContext(ContextKind::kGl, Version{3, 1}),
                                       IfNot(IfContext(ContextKind::kGl, Version{3, 2})),
                                       IfNot(IfAdvertised("GL_ARB_compatibility"))});
  return {"a core context", IfAny({IfContext(ContextKind::kGlCore), bare_3_1})};
}

Need ExtensionString() { return {"the single extension string", IfNot(CoreContext().condition)}; }

}  // namespace need
}  // namespace glgate
