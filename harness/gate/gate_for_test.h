// A test fixture that takes the text of expectations and snapshots, and returns the gate's
// verdicts.
#pragma once

#include <gtest/gtest.h>

#include <deque>
#include <fstream>
#include <string>
#include <vector>

#include "gate/gate.h"
#include "os/files.h"

namespace glgate {

inline constexpr char kCore[] = R"({"context": "gl-core",
  "strings": {"GL_RENDERER": "Radeon", "GL_VERSION": "4.1 Mesa 24.1.3", "GL_SHADING_LANGUAGE_VERSION": "4.10"},
  "extensions": ["GL_KHR_debug", "GL_EXT_texture3D_plus", "GL_ACME_x"],
  "limits": {"GL_MAX_TEXTURE_SIZE": 8192, "GL_MAX_RENDERBUFFER_SIZE": 4096, "GL_MAX_SAMPLES": 2,
    "GL_MAX_VIEWPORT_DIMS": [8192, 4096], "GL_ALIASED_LINE_WIDTH_RANGE": [1, 7.5],
    "GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT": 64, "GL_MAX_VERTEX_UNIFORM_VECTORS": 256,
    "GL_MAX_FRAGMENT_UNIFORM_VECTORS": 256, "GL_MAX_FRAGMENT_UNIFORM_COMPONENTS": 512},
  "failed": {"GL_MAX_DRAW_BUFFERS": {"verdict": "fail", "reason": "GL_INVALID_ENUM"},
    "GL_MAX_VERTEX_ATTRIBS": {"verdict": "crash", "reason": "SIGSEGV"}}})";
inline constexpr char kBareEs[] =
    R"({"context": "gles", "strings": {"GL_VERSION": "OpenGL ES 3.0"}})";

inline std::string Refused(const std::string& kind, const std::string& verdict = "fail") {
  return R"({"context": ")" + kind + R"(", "refused": {"verdict": ")" + verdict + R"("}})";
}

class GateTest : public testing::Test {
 protected:
  std::string File(const std::string& text) {
    std::ofstream(files_.emplace_back().path()) << text;
    return files_.back().path();
  }

  glgate::Run Check(const std::vector<std::string>& expectations) {
    GateOptions options{.cases = {{{Kind::kContract, "a"}}, {{Kind::kProof, "b"}}},
                        .allow_unknown = allow_unknown};
    for (const std::string& text : expectations) {
      options.expectations.push_back(
          File("name: e" + std::to_string(options.expectations.size()) + '\n' + text));
    }
    if (!waivers.empty()) options.waiver_files = {File("waivers: [" + waivers + ']')};
    options.renderers.snapshots = {File(R"({"renderers": [{"name": "gpu", )" + renderer +
                                        R"("contexts": [)" + contexts + "]}]}")};
    Gate gate(options);
    std::vector<Selected> selected(gate.size(), Selected::kYes);
    if (without_context_test) selected[0] = Selected::kNo;
    return gate.Execute(selected, 0, 1);
  }

  // The verdicts of the tests whose key starts with `kind`, or of all but context/available.
  std::string Verdicts(const std::string& expectation, const std::string& kind = "") {
    std::string words;
    for (const Result& it : Check({expectation}).results) {
      if (kind.empty() ? it.name.key == ContextKey() : !KeyText(it.name.key).starts_with(kind))
        continue;
      words += (words.empty() ? "" : " ") + std::string(NameOf(it.outcome.verdict));
    }
    return words;
  }

  void Expect(std::initializer_list<std::pair<std::string, const char*>> cases) {
    for (const auto& [text, verdicts] : cases) EXPECT_EQ(Verdicts(text), verdicts) << text;
  }

  std::string contexts = kCore;
  std::string renderer;
  std::string waivers;
  bool allow_unknown = false;
  bool without_context_test = false;

 private:
  std::deque<os::TemporaryFile> files_;
};

}  // namespace glgate
