// Every GLSL version that the driver names compiles and links, as that version.

#include <fmt/core.h>

#include <algorithm>

#include "cases/proofs/proof.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/program.h"

namespace glgate {
namespace {

// Real drivers list about twenty.
constexpr GLint kMaxVersions = 200;

// Each is what follows #version; "" stands for a shader without the directive, which is 1.10.
std::vector<std::string> NamedVersions(const LiveContext& context) {
  std::vector<std::string> versions;
  const auto add = [&versions](const std::string& version) {
    if (std::count(versions.begin(), versions.end(), version) == 0) versions.push_back(version);
  };
  const std::optional<Version> glsl = GlslOf(context.facts);
  const int highest = glsl ? glsl->major * 100 + glsl->minor : DialectOf(context).number;
  add(DialectText({.number = highest, .es = context.IsGles()}));
  if (context.IsGles()) {
    // ES has no list: each version includes all before it.
    for (const int number : {310, 300, 100}) {
      if (number < highest) add(DialectText({.number = number, .es = true}));
    }
  } else if (context.version >= Version{4, 3}) {
    const GLint count = GetInteger(context.gl, GL_NUM_SHADING_LANGUAGE_VERSIONS);
    for (GLint i = 0; i < std::min(count, kMaxVersions); ++i) {
      // Whether the list is well formed is for a contract case to say.
      const auto entry = CopyString(context.gl.GetStringi(GL_SHADING_LANGUAGE_VERSION, i));
      if (entry) add(*entry);
    }
  }
  return versions;
}

void CompileAs(const Gl& gl, const std::string& version) {
  const std::string number = version.empty() ? "110" : version.substr(0, version.find(' '));
  const std::string start =
      fmt::format("{}{}\n#if __VERSION__ != {}\n#error __VERSION__ is another\n#endif\n",
                  version.empty() ? "" : "#version ", version, number);
  TakeError(gl);
  Program::Verbatim(gl, start + "void main() { gl_Position = vec4(0.0); }\n",
                    start + "void main() {}\n");
}

Outcome CompileNamedVersions(const LiveContext& context) {
  if (!context.AtLeast({2, 0}, {2, 0})) return Skipped("shaders need OpenGL 2.0");
  const std::vector<std::string> versions = NamedVersions(context);
  std::vector<std::string> failures;
  for (const std::string& version : versions) {
    try {
      CompileAs(context.gl, version);
    } catch (const DriverFailure& failure) {
      failures.push_back(fmt::format("as \"{}\", {}", version, failure.what()));
    }
  }
  return AllMustHold(versions.size(), "version", failures);
}

}  // namespace

std::vector<Case> GlslVersionProofs() {
  return {ProofNamed<CompileNamedVersions>("glsl_versions")};
}

}  // namespace glgate
