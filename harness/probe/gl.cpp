#include "probe/gl.h"

#include <string_view>

#include "base/fmt.h"

namespace glgate {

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
