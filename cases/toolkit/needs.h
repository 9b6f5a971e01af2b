// What a context must have for a case to apply to it.
#pragma once

#include <string>
#include <string_view>

#include "model/condition.h"
#include "probe/live_context.h"

namespace glgate {

struct Need {
  std::string words;  // follows "needs" in the reason for a skip
  ConditionPtr condition;
};

// Unknown if it depends on a version or an extension list that could not be read.
Truth Holds(const ConditionPtr& condition, const LiveContext& context);

// Whether the context is known to have it.
bool Meets(const LiveContext& context, const Need& need);

namespace need {

// Pass kNever for an API that never has it.
Need MinVersion(Version gl, Version gles);
// For a feature that the extension brought, and that these versions took into core.
Need VersionOrExtension(Version gl, Version gles, std::string_view extension);
Need Extension(std::string_view name);
// The limit, or its _VECTORS or _COMPONENTS twin.
Need LimitOrTwin(std::string_view name);

// A GLSL version string, which OpenGL 1.x has only through an extension.
Need ShadingLanguage();
// The shader functions of OpenGL 2.0 and ES 2.0, which Program calls.
Need Shaders();
Need FramebufferObjects();
// Multisample renderbuffers, and glBlitFramebuffer to resolve them.
Need MultisampleRenderbuffers();

// A desktop context without the features that OpenGL 3.0 deprecated.
Need CoreContext();
// glGetString(GL_EXTENSIONS), which is one of those features.
Need ExtensionString();

}  // namespace need
}  // namespace glgate
