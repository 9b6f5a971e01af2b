// Faults in compiling shaders, allocating textures and drawing.

#include <algorithm>
#include <memory>
#include <utility>

#include "base/fmt.h"
#include "base/text.h"
#include "faulty_driver/faults.h"
#include "faulty_driver/intercept.h"
#include "faulty_driver/shader_edits.h"

namespace glgate::faulty {
namespace {

// Passes every shader's source through `edit`. This relies on glgate giving glShaderSource a single
// null-terminated string.
void EditShaders(const std::function<std::string(GLint stage, const std::string& text)>& edit) {
  Intercept<&Gl::ShaderSource>(
      [edit](auto real, GLuint shader, GLsizei, const GLchar* const* strings, const GLint*) {
        GLint stage = 0;
        Real().GetShaderiv(shader, GL_SHADER_TYPE, &stage);
        const std::string edited = edit(stage, strings[0]);
        const char* const characters = edited.c_str();
        real(shader, 1, &characters, nullptr);
      });
}

// Renames the shader's main to `inner`, and adds a new one.
std::string WithMain(std::string text, std::string_view body) {
  text.replace(text.find("void main"), std::string_view("void main").size(), "void inner");
  return fmt::format("{}\nvoid main() {{ {} }}\n", text, body);
}

void RejectGlsl(Arguments& arguments) {
  EditShaders([directive = "#version " + arguments.TakeRest() + "\n"](GLint, const auto& text) {
    return text.starts_with(directive) ? text + "\n#error rejected\n" : text;
  });
}

// Raises GL_OUT_OF_MEMORY for large textures. Any driver may do that, so a proof must not fail on
// it.
void RunOutOfMemory(Arguments& arguments) {
  const std::int64_t max_side = arguments.TakeNumber().AsInt64();
  const auto pending = std::make_shared<bool>(false);
  Intercept<&Gl::TexImage2D>([=](auto real, GLenum target, GLint level, GLint format, int width,
                                 int height, auto... rest) {
    if (std::max(width, height) <= max_side) {
      return real(target, level, format, width, height, rest...);
    }
    *pending = true;
  });
  Intercept<&Gl::GetError>([pending](auto real) -> GLenum {
    return std::exchange(*pending, false) ? GL_OUT_OF_MEMORY : real();
  });
}

void DropDraws(Arguments& /*arguments*/) {
  Intercept<&Gl::DrawArrays, &Gl::DispatchCompute>([](auto /*real*/, auto... /*arguments*/) {});
}

// Ignores the coverage value and the sample mask, so that every draw covers all samples.
void IgnoreCoverage(Arguments& /*arguments*/) {
  Intercept<&Gl::SampleCoverage, &Gl::SampleMaski>([](auto /*real*/, auto... /*arguments*/) {});
}

}  // namespace

void LoseVaryings(int working) {
  EditShaders([working](GLint stage, const std::string& text) {
    if (stage != GL_VERTEX_SHADER) return text;
    std::string body = "inner();";
    int components = 0;
    for (std::string_view line : Split(text, "\n")) {
      if (!Consume(line, "VARYING vec4 ")) continue;
      components += 4;
      if (components > working) body += fmt::format(" {} *= 0.0;", line.substr(0, line.find(';')));
    }
    return WithMain(text, body);
  });
}

void LoseInvocations(int working) {
  EditShaders([working](GLint stage, const std::string& text) {
    if (stage != GL_COMPUTE_SHADER) return text;
    return WithMain(text, fmt::format("if (gl_LocalInvocationIndex < {}u) inner();", working));
  });
}

std::vector<FaultKind> DrawingFaults() {
  return {{"drops_draws", DropDraws},
          {"ignores_coverage", IgnoreCoverage},
          {"out_of_memory:LONGEST_TEXTURE_SIDE", RunOutOfMemory},
          {"rejects_glsl:VERSION", RejectGlsl}};
}

}  // namespace glgate::faulty
