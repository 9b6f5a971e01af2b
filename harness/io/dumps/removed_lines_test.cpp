// Taking lines away from a dump, anywhere, never turns a failing gate green.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <random>
#include <string>
#include <vector>

#include "base/diagnostic.h"
#include "fleet/survey.h"
#include "io/dumps/samples.h"
#include "io/expectations/expectation_reader.h"

namespace glgate {
namespace {

#ifdef GLGATE_SANITIZED
constexpr unsigned kRemovalSeeds = 3;
#else
constexpr unsigned kRemovalSeeds = 600;
#endif

using TextLines = std::vector<std::string>;

struct FailingGate {
  std::string yaml;
  Expectation expectation;
  // Lines taken silently from inside a list leave a list that looks whole, or join two lists. No
  // reader could tell, so these gates are tried only where the paste shows that it was shortened.
  bool trusts_lists = false;
};

SurveyResult Surveyed(const Expectation& expectation, const Snapshot& snapshot) {
  Survey survey(expectation);
  for (const RendererFacts& renderer : snapshot.renderers) survey.Add(renderer, "");
  return survey.Result();
}

std::vector<FailingGate> GatesThatFail(const Snapshot& whole) {
  const std::pair<const char*, bool> requirements[] = {
      {"version: {gl: 4.6, gles: 3.2}", false},
      {"version: {gl: 3.0, gles: 3.2}", false},
      {"accelerated: true", false},
      {"renderer: Acme", false},
      {"framebuffer: {samples: 16}", false},
      {"limits: {GL_MAX_VERTEX_ATTRIBS: 64}", false},
      {"extensions: [GL_NV_fence]", false},
      {"version: {gl: 2.0, gles: 2.0}, extensions: [GLX_NV_copy_buffer, EGL_NV_sync]", false},
      {"version: {gl: 2.0, gles: 2.0}, when: [{if: gles 3.0, extensions: [GL_NV_fence]}]", false},
      {"extensions: [GL_ARB_multitexture]", true},
      {"extensions: [GL_OES_depth24]", true},
      {"forbid: [GL_KHR_debug]", true},
      {"forbid: [GL_ARB_multitexture]", true}};
  std::vector<FailingGate> gates;
  for (const char* context : {"gl", "gl-core", "gl-compat", "gles", "all"}) {
    for (const auto& [requirement, trusts_lists] : requirements) {
      const std::string yaml = fmt::format("{{context: {}, {}}}", context, requirement);
      try {
        Expectation expectation = ExpectationReader().Parse(yaml, "gate");
        if (Surveyed(expectation, whole).fail == 0) continue;
        gates.push_back({yaml, std::move(expectation), trusts_lists});
      } catch (const InputError&) {
        continue;  // the requirement is for another API than the context's
      }
    }
  }
  return gates;
}

// Removes up to three stretches of any length, and leaves `mark` in place of each.
std::string WithoutStretches(TextLines lines, std::mt19937& random, const std::string& mark) {
  for (std::size_t cuts = 1 + random() % 3; cuts > 0; --cuts) {
    const std::size_t first = random() % lines.size();
    const std::size_t max_length = random() % 2 == 0 ? 3 : lines.size();
    const std::size_t end = std::min(first + 1 + random() % max_length, lines.size());
    for (std::size_t i = first; i < end; ++i) lines[i].clear();
    lines[first] = mark;
  }
  return Join(lines, "");
}

std::string WithoutSomeLines(TextLines lines, std::mt19937& random) {
  const auto percent = 5 + random() % 60;
  std::erase_if(lines, [&](const std::string& /*line*/) { return random() % 100 < percent; });
  return Join(lines, "");
}

std::string Grepped(TextLines lines, std::mt19937& random) {
  const char* const words[] = {"OpenGL", "version", "VERSION", "renderer",     "RENDERER", "core",
                               "ES ",    "GL_OES",  "ension",  "multitexture", "GL_KHR",   "MAX"};
  std::vector<std::string> pattern(1 + random() % 4);
  for (std::string& word : pattern) word = words[random() % std::size(words)];
  std::erase_if(lines, [&](const std::string& line) {
    return std::none_of(pattern.begin(), pattern.end(),
                        [&line](const std::string& word) { return Contains(line, word); });
  });
  return fmt::format("$ cat dump.txt | grep -E '{}'\n{}", Join(pattern, "|"), Join(lines, ""));
}

void ExpectNoGreen(const std::vector<FailingGate>& gates, const std::string& text, bool is_silent) {
  std::optional<Snapshot> part;
  try {
    part = ImportDump(text, "dump");
  } catch (const InputError&) {
    return;
  }
  if (!part) return;
  for (const FailingGate& gate : gates) {
    if (is_silent && gate.trusts_lists) continue;
    const SurveyResult result = Surveyed(gate.expectation, *part);
    ASSERT_GT(result.fail + result.unknown, 0U) << gate.yaml << " passes on:\n" << text;
  }
}

TEST(RemovedLines, NeverTurnAFailingGateGreen) {
  std::vector<std::string> dumps;
  for (const char* name : kSamplesOfOneRenderer) {
    // In XML, a value goes or stays with its name.
    dumps.push_back(ReplaceAll(SampleText(name), "\n            <value>", "<value>"));
  }
  const std::string eglinfo = SampleText("eglinfo-9.txt");
  dumps.push_back(eglinfo.substr(0, eglinfo.find("Device #1")));
  // As in older Mesa, `gl` is then the core context.
  for (const std::string& dump : {SampleText("glxinfo-l.txt"), dumps.back()}) {
    dumps.push_back(ReplaceAll(dump, "3.3 (Compatibility Profile)", "3.0"));
  }

  for (const std::string& dump : dumps) {
    const std::vector<FailingGate> gates = GatesThatFail(Imported(dump));
    ASSERT_GE(gates.size(), 4U) << dump;
    TextLines lines;
    for (std::size_t at = 0; at < dump.size(); at += lines.back().size()) {
      lines.push_back(dump.substr(at, std::min(dump.find('\n', at), dump.size()) + 1 - at));
    }
    for (unsigned seed = 0; seed < kRemovalSeeds && !HasFailure(); ++seed) {
      SCOPED_TRACE(seed);
      std::mt19937 random(seed);
      ExpectNoGreen(gates, WithoutStretches(lines, random, "[...]\n"), false);
      ExpectNoGreen(gates, Grepped(lines, random), false);
      ExpectNoGreen(gates, WithoutStretches(lines, random, ""), true);
      ExpectNoGreen(gates, WithoutSomeLines(lines, random), true);
    }
  }
}

}  // namespace
}  // namespace glgate
