// Where the cases apply. The judge skips a case by its declaration, without running it.

#include "cases/cases.h"

#include <gtest/gtest.h>

#include <set>
#include <string>
#include <vector>

#include "cases/toolkit/needs.h"
#include "probe/fake_gl.h"

namespace glgate {
namespace {

using enum ContextKind;

Case CaseNamed(std::string_view name) {
  for (const Case& it : AllCases()) {
    if (it.key.name == name) return it;
  }
  throw std::logic_error("no such case");
}

void ExpectRegisteredExtensions(const Condition& condition) {
  if (condition.form == Condition::Form::kExtension) {
    EXPECT_TRUE(condition.extension.registered) << condition.extension.written;
  }
  for (const ConditionPtr& part : condition.parts) ExpectRegisteredExtensions(*part);
}

// A misspelt extension would skip its case on every driver.
TEST(Cases, HaveDistinctKeysAndNeedOnlyRegisteredExtensions) {
  std::set<Key> keys;
  for (const Case& it : AllCases()) {
    EXPECT_TRUE(keys.insert(it.key).second) << it.key.name;
    if (it.needs) ExpectRegisteredExtensions(*it.needs);
  }
}

TEST(Cases, DeclareWhereTheyApply) {
  struct Row {
    const char* name;
    ContextKind kind;
    const char* version;
    std::vector<std::string> extensions;
    bool applies;
  };
  const Row rows[] = {
      {"version_numbers", kGlCompat, "2.1", {}, false},
      {"version_numbers", kGles, "OpenGL ES 3.0", {}, true},
      {"profile_mask", kGles, "OpenGL ES 3.2", {}, false},
      {"profile_mask", kGlCompat, "3.2", {}, true},
      {"glsl_version", kGlCompat, "1.5", {}, false},
      {"glsl_version", kGlCompat, "1.5", {"GL_ARB_shading_language_100"}, true},
      {"extension_string", kGlCompat, "3.0", {}, true},
      {"extension_string", kGlCompat, "3.1", {}, false},
      {"extension_string", kGlCompat, "3.1", {"GL_ARB_compatibility"}, true},
      {"extension_string", kGles, "OpenGL ES 3.1", {}, true},
      {"extension_string_refused", kGlCompat, "3.1", {}, true},
      {"extension_string_refused", kGlCompat, "3.2", {}, false},
      {"alignments", kGles, "OpenGL ES 2.0", {}, false},
      {"alignments", kGles, "OpenGL ES 3.0", {}, true},
      {"vectors_match_components", kGles, "OpenGL ES 2.0", {}, false},
      {"vectors_match_components", kGlCore, "4.1", {}, true},
      {"GL_MAX_TEXTURE_SIZE", kGlCompat, "2.1", {}, false},
      {"GL_MAX_TEXTURE_SIZE", kGlCompat, "2.1", {"GL_EXT_framebuffer_object"}, true},
      {"GL_MAX_TEXTURE_SIZE", kGlCompat, "1.5", {"GL_EXT_framebuffer_object"}, false},
      {"GL_DEPTH_BITS", kGlCompat, "2.1", {}, true},
      {"GL_MAX_VARYING_COMPONENTS", kGles, "OpenGL ES 2.0", {}, true},
      {"GL_MAX_RECTANGLE_TEXTURE_SIZE", kGles, "OpenGL ES 3.2", {}, false},
      {"GL_MAX_SAMPLES", kGles, "OpenGL ES 2.0", {"GL_APPLE_framebuffer_multisample"}, false},
      {"GL_MAX_COMPUTE_WORK_GROUP_SIZE", kGlCore, "4.2", {"GL_ARB_compute_shader"}, false},
      {"GL_MAX_COMPUTE_WORK_GROUP_SIZE", kGlCore, "4.3", {}, true}};
  for (const Row& row : rows) {
    FakeGl fake(row.kind, row.version);
    fake.SetExtensions(row.extensions);
    const LiveContext context = fake.Attach();
    const Case it = CaseNamed(row.name);
    EXPECT_EQ(Holds(it.needs, context), Known(row.applies)) << row.name << ' ' << row.version;
    if (!row.applies) {
      EXPECT_EQ(it.run(context, {}), Skipped(it.skip_reason)) << row.name;
    }
  }
}

TEST(Cases, AreUnknownIfItCannotBeToldWhetherTheyApply) {
  FakeGl no_extensions(kGlCompat, "2.1");
  no_extensions.strings.erase(GL_EXTENSIONS);
  EXPECT_EQ(CaseNamed("GL_MAX_TEXTURE_SIZE").run(no_extensions.Attach(), {}).verdict,
            Verdict::kUnknown);
  const FakeGl no_version(kGlCompat, "unknown");
  EXPECT_EQ(CaseNamed("glsl_versions").run(no_version.Attach(), {}).verdict, Verdict::kUnknown);
}

}  // namespace
}  // namespace glgate
