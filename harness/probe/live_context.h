#pragma once

#include "model/facts.h"
#include "probe/gl.h"

namespace glgate {

// For LiveContext::AtLeast, where one of the APIs never has the feature.
inline constexpr Version kNever = {99, 0};

// A longer list is taken for garbage. Real drivers have about 400 extensions.
inline constexpr GLint kMaxIndexedStrings = 100'000;

// A context that is current, with its functions and what has been read from it.
struct LiveContext {
  FunctionLoader load;
  Gl gl{};
  ContextFacts facts;
  Version version;  // 0.0 if GL_VERSION holds none
  // False where nothing executes the GPU's commands. What is read back then means nothing, and must
  // not be checked.
  bool draws = true;
  // Linked programs that several cases use, by their source. They are deleted with the context.
  std::shared_ptr<std::map<std::string, GLuint>> programs =
      std::make_shared<std::map<std::string, GLuint>>();

  bool IsGles() const { return facts.kind == ContextKind::kGles; }
  bool IsCore() const { return facts.kind == ContextKind::kGlCore; }
  bool AtLeast(Version gl_version, Version gles_version) const {
    return version >= (IsGles() ? gles_version : gl_version);
  }
  // These need ReadExtensions to have run.
  bool Has(std::string_view extension) const {
    return HasExtension(facts, extension) == Truth::kYes;
  }
  bool Has(const Capability& capability) const {
    return HasCapability(facts, capability) == Truth::kYes;
  }
  bool HasGlsl() const { return AtLeast({2, 0}, {2, 0}) || Has("GL_ARB_shading_language_100"); }
  // Whether it has the features that OpenGL 3.0 deprecated. In 3.1 they are an extension.
  bool HasDeprecated() const {
    return !IsGles() && !IsCore() && (version != Version{3, 1} || Has("GL_ARB_compatibility"));
  }
};

// Loads the functions of the current context and reads its four strings. Throws Unavailable if it
// lacks even the basic getters, or says that it is of another API or profile than `kind`.
LiveContext AttachToContext(ContextKind kind, FunctionLoader load);

// The kind of a context that someone else made current. Throws Unavailable if there is none.
ContextKind KindOfCurrentContext(const FunctionLoader& load);

// Records the string, or why the driver gave none.
void ReadString(LiveContext& context, const Capability& capability);

// Records the extensions, read with glGetStringi from 3.0 on and from the single string before
// that. If it fails half-way, the reason is recorded beside the names that were read.
void ReadExtensions(LiveContext& context);

}  // namespace glgate
