#include "cases/toolkit/program.h"

#include <array>

#include "base/fmt.h"
#include "base/text.h"
#include "cases/toolkit/errors.h"

namespace glgate {
namespace {

// The start of the info log, on one line and short enough for a verdict.
std::string LogOf(GLuint object, decltype(Gl::GetShaderInfoLog) get_log) {
  std::array<char, 240> log{};
  get_log(object, log.size() - 1, nullptr, log.data());
  const std::vector<std::string_view> lines = Split(log.data(), "\r\n");
  if (lines.empty()) return "(no log)";
  return Join(std::vector<std::string>(lines.begin(), lines.end()), " ");
}

std::string_view StageName(GLenum stage) {
  if (stage == GL_VERTEX_SHADER) return "vertex";
  return stage == GL_FRAGMENT_SHADER ? "fragment" : "compute";
}

}  // namespace

Program::Program(const Gl& gl) : gl_(&gl) {
  const GLuint id = gl.CreateProgram();
  program_ = {id, Cleanup([&gl, id] {
                gl.UseProgram(0);
                gl.DeleteProgram(id);
              })};
}

Program::Program(const LiveContext& context, const ProgramSource& source) : Program(context.gl) {
  Build(context, source);
}

Program::Program(const Gl& gl, GLuint kept)
    : gl_(&gl), program_{kept, Cleanup([&gl] { gl.UseProgram(0); })} {}

Program Program::Shared(const LiveContext& context, const ProgramSource& source) {
  GLuint& kept = (*context.programs)[source.vertex + source.fragment];
  Program program(context.gl, kept != 0 ? kept : context.gl.CreateProgram());
  if (kept == 0) program.Build(context, source);
  kept = program.id();
  context.gl.UseProgram(kept);
  return program;
}

void Program::Build(const LiveContext& context, const ProgramSource& source) const {
  const Dialect dialect = source.dialect ? *source.dialect : DialectOf(context);
  Attach(GL_VERTEX_SHADER, Preamble(dialect, GL_VERTEX_SHADER, source.options) + source.vertex);
  Attach(GL_FRAGMENT_SHADER,
         Preamble(dialect, GL_FRAGMENT_SHADER, source.options) + source.fragment);
  for (GLuint i = 0; i < source.attributes.size(); ++i) {
    gl_->BindAttribLocation(id(), i, source.attributes[i].c_str());
  }
  // GLSL 1.30 to 1.50 declare their own outputs, but have no layout(location).
  if (!dialect.es && dialect.number >= 130 && dialect.number < 330) {
    gl_->BindFragDataLocation(id(), 0,
                              source.options.color_outputs == 0 ? "frag_color" : "frag_data");
  }
  LinkAndUse();
}

Program Program::Compute(const LiveContext& context, const std::string& source,
                         std::string_view extension) {
  const Dialect dialect = DialectOf(context);
  const PreambleOptions options{.extension = dialect.AtLeast(430, 310) ? extension
                                                                       : "GL_ARB_compute_shader"};
  Program program(context.gl);
  program.Attach(GL_COMPUTE_SHADER, Preamble(dialect, GL_COMPUTE_SHADER, options) + source);
  program.LinkAndUse();
  return program;
}

Program Program::Verbatim(const Gl& gl, const std::string& vertex, const std::string& fragment) {
  Program program(gl);
  program.Attach(GL_VERTEX_SHADER, vertex);
  program.Attach(GL_FRAGMENT_SHADER, fragment);
  program.LinkAndUse();
  return program;
}

GLint Program::Uniform(const std::string& name) const {
  const GLint location = gl_->GetUniformLocation(id(), name.c_str());
  if (location < 0) throw DriverFailure(fmt::format("the uniform {} has no location", name));
  return location;
}

void Program::Attach(GLenum stage, const std::string& text) const {
  const GLuint shader = gl_->CreateShader(stage);
  const Cleanup deletion([this, shader] { gl_->DeleteShader(shader); });
  const char* const characters = text.c_str();
  gl_->ShaderSource(shader, 1, &characters, nullptr);
  gl_->CompileShader(shader);
  GLint compiled = GL_FALSE;
  gl_->GetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
  CheckError(*gl_, "compiling a shader");
  if (compiled == GL_FALSE) {
    throw BuildFailure(fmt::format("the {} shader does not compile: {}", StageName(stage),
                                   LogOf(shader, gl_->GetShaderInfoLog)));
  }
  gl_->AttachShader(id(), shader);
}

void Program::LinkAndUse() const {
  gl_->LinkProgram(id());
  GLint linked = GL_FALSE;
  gl_->GetProgramiv(id(), GL_LINK_STATUS, &linked);
  CheckError(*gl_, "linking a program");
  if (linked == GL_FALSE) {
    throw BuildFailure("the program does not link: " + LogOf(id(), gl_->GetProgramInfoLog));
  }
  gl_->UseProgram(id());
}

}  // namespace glgate
