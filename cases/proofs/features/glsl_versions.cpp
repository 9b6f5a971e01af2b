// Every GLSL version that the driver advertises compiles and links as that version.

#include <algorithm>

#include "base/fmt.h"
#include "cases/proofs/proof.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/program.h"

namespace glgate {
namespace {

// Real drivers list about twenty.
constexpr GLint kMaxVersions = 200;

// The indexed list of GL 4.3. A contract case judges whether it is well formed.
std::vector<std::string> ListedVersions(const Gl& gl, Checklist& checklist) {
  const Numbers count = QueryState(gl, {GL_NUM_SHADING_LANGUAGE_VERSIONS}).value;
  if (count.empty() || count[0] < 1 || count[0] > kMaxVersions) {
    checklist.unchecked.emplace_back("GL_NUM_SHADING_LANGUAGE_VERSIONS gives no usable count");
    return {};
  }
  std::vector<std::string> versions;
  for (GLuint i = 0; i < count[0].AsUint64(); ++i) {
    if (const auto entry = CopyString(gl.GetStringi(GL_SHADING_LANGUAGE_VERSION, i))) {
      versions.push_back(*entry);
    } else {
      checklist.unchecked.push_back(fmt::format("entry {} of the driver's list is NULL", i));
    }
  }
  return versions;
}

// Each is what follows #version. "" stands for a shader without the directive, which is 1.10.
std::vector<std::string> AdvertisedVersions(const LiveContext& context, Checklist& checklist) {
  std::vector<std::string> versions;
  const auto add = [&versions](const std::string& version) {
    if (std::count(versions.begin(), versions.end(), version) == 0) versions.push_back(version);
  };
  const std::optional<Version> glsl = GlslOf(context.facts);
  if (!glsl) checklist.unchecked.emplace_back("GL_SHADING_LANGUAGE_VERSION holds no version");
  const int highest = glsl ? glsl->major * 100 + glsl->minor : DialectOf(context).number;
  add(DialectText({.number = highest, .es = context.IsGles()}));
  if (context.IsGles()) {
    // ES has no list: each version includes all before it.
    for (const int number : {310, 300, 100}) {
      if (number < highest) add(DialectText({.number = number, .es = true}));
    }
  } else if (context.version >= Version{4, 3}) {
    for (const std::string& version : ListedVersions(context.gl, checklist)) add(version);
  }
  return versions;
}

void CompileAs(const Gl& gl, const std::string& version) {
  const std::string number = version.empty() ? "110" : version.substr(0, version.find(' '));
  const std::string start =
      fmt::format("{}{}\n#if __VERSION__ != {}\n#error wrong __VERSION__\n#endif\n",
                  version.empty() ? "" : "#version ", version, number);
  TakeError(gl);
  Program::Verbatim(gl, start + "void main() { gl_Position = vec4(0.0); }\n",
                    start + "void main() {}\n");
}

Outcome CompileAdvertisedVersions(const LiveContext& context, const CaseOptions& /*options*/) {
  Checklist checklist{.noun = "version"};
  for (const std::string& version : AdvertisedVersions(context, checklist)) {
    ++checklist.checked;
    try {
      CompileAs(context.gl, version);
    } catch (const DriverFailure& failure) {
      checklist.failures.push_back(fmt::format("as \"{}\", {}", version, failure.what()));
    }
  }
  return checklist.Conclude();
}

}  // namespace

std::vector<Case> GlslVersionProofs() {
  return {ProofCase("glsl_versions", {need::Shaders()}, CompileAdvertisedVersions,
                    RunsAfter::kNothing)};
}

}  // namespace glgate
