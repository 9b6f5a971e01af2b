#include "probe/gl.h"

#include <fmt/core.h>

#include <string_view>

namespace glgate {
namespace {

// glad would parse the driver's version and extensions itself, and fails or crashes on bad ones.
// While it loads, it talks to these stand-ins instead, which claim all that the table has.
const GLubyte* GLAD_API_PTR StandInGetString(GLenum /*name*/) {
  return reinterpret_cast<const GLubyte*>("4.6");
}

constexpr const char* kTableExtensions[] = {GLGATE_GLAD_EXTENSIONS};

const GLubyte* GLAD_API_PTR StandInGetStringi(GLenum /*name*/, GLuint index) {
  return reinterpret_cast<const GLubyte*>(kTableExtensions[index]);
}

void GLAD_API_PTR StandInGetIntegerv(GLenum /*name*/, GLint* count) {
  *count = std::size(kTableExtensions);
}

GLADapiproc LoadForGlad(void* loader, const char* name) {
  const std::string_view wanted = name;
  if (wanted == "glGetString") return reinterpret_cast<GLADapiproc>(&StandInGetString);
  if (wanted == "glGetStringi") return reinterpret_cast<GLADapiproc>(&StandInGetStringi);
  if (wanted == "glGetIntegerv") return reinterpret_cast<GLADapiproc>(&StandInGetIntegerv);
  return reinterpret_cast<GLADapiproc>((*static_cast<const FunctionLoader*>(loader))(name));
}

}  // namespace

Gl LoadGl(const FunctionLoader& load) {
  Gl gl{};
  void* const loader = const_cast<FunctionLoader*>(&load);
  gladLoadGLContextUserPtr(&gl, LoadForGlad, loader);
  gladLoadGLES2ContextUserPtr(&gl, LoadForGlad, loader);
  gl.GetString = reinterpret_cast<PFNGLGETSTRINGPROC>(load("glGetString"));
  gl.GetStringi = reinterpret_cast<PFNGLGETSTRINGIPROC>(load("glGetStringi"));
  gl.GetIntegerv = reinterpret_cast<PFNGLGETINTEGERVPROC>(load("glGetIntegerv"));
  return gl;
}

GLenum TakeError(const Gl& gl) {
  const GLenum first = gl.GetError();
  GLenum error = first;
  for (int i = 0; error != GL_NO_ERROR && i < 32; ++i) error = gl.GetError();
  return first;
}

std::string ErrorName(GLenum error) {
  constexpr std::string_view kFromInvalidEnum[] = {"GL_INVALID_ENUM",
                                                   "GL_INVALID_VALUE",
                                                   "GL_INVALID_OPERATION",
                                                   "GL_STACK_OVERFLOW",
                                                   "GL_STACK_UNDERFLOW",
                                                   "GL_OUT_OF_MEMORY",
                                                   "GL_INVALID_FRAMEBUFFER_OPERATION",
                                                   "GL_CONTEXT_LOST"};
  if (error == GL_NO_ERROR) return "no error";
  const GLenum index = error - GL_INVALID_ENUM;
  if (index < std::size(kFromInvalidEnum)) return std::string(kFromInvalidEnum[index]);
  return fmt::format("error 0x{:04X}", error);
}

std::optional<std::string> CopyString(const GLubyte* text) {
  if (text == nullptr) return std::nullopt;
  return reinterpret_cast<const char*>(text);
}

}  // namespace glgate
