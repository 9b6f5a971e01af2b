#pragma once

#include <string>
#include <vector>

#include "cases/toolkit/dialect.h"
#include "cases/toolkit/objects.h"

namespace glgate {

// Shaders without their preamble; dialect.h says what they may use.
struct ProgramSource {
  std::string vertex = "ATTRIBUTE vec4 position;\nvoid main() { gl_Position = position; }\n";
  std::string fragment;
  std::vector<std::string> attributes = {"position"};  // in the order of their locations
  PreambleOptions options;
  std::optional<Dialect> dialect;  // by default, the context's own
};

// A linked program. Its constructor calls glUseProgram with it, and its destructor with 0.
class Program {
 public:
  // All throw BuildFailure, with the start of the driver's log.
  Program(const LiveContext& context, const ProgramSource& source);
  static Program Compute(const LiveContext& context, const std::string& source,
                         std::string_view extension = "");
  // Links the program once for each context, which then keeps it. The shaders' text alone tells
  // such programs apart, and their uniforms keep the values of the last use.
  static Program Shared(const LiveContext& context, const ProgramSource& source);
  // From whole shaders, to which no preamble is added.
  static Program Verbatim(const Gl& gl, const std::string& vertex, const std::string& fragment);

  GLuint id() const { return program_.id; }

  // Throws DriverFailure if the program has no such active uniform.
  GLint Uniform(const std::string& name) const;

 private:
  explicit Program(const Gl& gl);
  Program(const Gl& gl, GLuint kept);
  void Build(const LiveContext& context, const ProgramSource& source) const;
  void Attach(GLenum stage, const std::string& text) const;
  void LinkAndUse() const;

  const Gl* gl_;
  GlObject program_;
};

}  // namespace glgate
