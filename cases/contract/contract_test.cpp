// Edge cases of the contract cases. tools/testing/e2e/test_contract.py makes each fail on a real
// driver.

#include "cases/contract/contract.h"

#include <gtest/gtest.h>

#include <limits>

#include "base/text.h"
#include "probe/fake_gl.h"

namespace glgate {
namespace {

using enum ContextKind;

Outcome RunCase(const FakeGl& fake, std::string_view name) {
  for (const Case& found : ContractCases()) {
    if (found.key.name == name) return found.run(fake.Attach(), {});
  }
  throw std::logic_error("no such case");
}

std::string_view VerdictOf(const FakeGl& fake, std::string_view name) {
  return NameOf(RunCase(fake, name).verdict);
}

TEST(Contract, HoldsVersionsToTheGrammar) {
  const std::tuple<ContextKind, const char*, const char*> strings[] = {
      {kGlCompat, "1.1.0", "pass"},
      {kGlCompat, "1.4 (2.1 Mesa 7.11)", "pass"},
      {kGlCore, "4.3.12458 13.200.16.0", "pass"},
      {kGles, "OpenGL ES 2.0.0 (ANGLE 2.1)", "pass"},
      {kGlCompat, "", "fail"},
      {kGlCompat, " 2.1", "fail"},
      {kGlCompat, "2,1", "fail"},
      {kGlCompat, "2.1.", "fail"},
      {kGlCompat, "2.1.0.7", "fail"},
      {kGlCompat, "OpenGL 2.1", "fail"},
      {kGles, "3.1", "fail"},
      {kGles, "OpenGL ES 3.1V@104.0", "fail"}};
  for (const auto& [kind, text, verdict] : strings) {
    EXPECT_EQ(VerdictOf(FakeGl(kind, text), "version_format"), verdict) << text;
  }
}

TEST(Contract, HoldsGlslToItsGrammarAndToTheVersion) {
  struct Row {
    ContextKind kind;
    const char *version, *glsl, *format, *agreement;
  };
  const Row rows[] = {{kGlCompat, "1.5", "", "skip", "skip"},
                      {kGlCompat, "2.1", "1.10", "pass", "fail"},
                      {kGlCompat, "2.1", "4.50 NVIDIA", "pass", "pass"},
                      {kGlCore, "3.2", "1.40", "pass", "fail"},
                      {kGlCore, "3.2", "1.50", "pass", "pass"},
                      {kGlCore, "3.3", "3.3", "fail", "pass"},
                      {kGlCore, "3.3", "none", "fail", "unknown"},
                      {kGles, "OpenGL ES 2.0", "OpenGL ES GLSL ES 1.0.16", "pass", "pass"},
                      {kGles, "OpenGL ES 2.0", "OpenGL ES GLSL 1.00", "fail", "pass"},
                      {kGles, "OpenGL ES 3.1", "OpenGL ES GLSL ES 3.00", "pass", "fail"}};
  for (const Row& row : rows) {
    FakeGl fake(row.kind, row.version);
    fake.strings[GL_SHADING_LANGUAGE_VERSION] = row.glsl;
    EXPECT_EQ(VerdictOf(fake, "glsl_version_format"), row.format) << row.glsl;
    EXPECT_EQ(VerdictOf(fake, "glsl_version"), row.agreement) << row.glsl;
  }
}

TEST(Contract, ReadsTheGlslListAsVersionDirectives) {
  using List = std::vector<std::string>;
  const std::pair<List, const char*> lists[] = {
      {{"460 core", "150 compatibility", "140", "", "100", "320 es"}, "pass"},
      {{"460", "140"}, "warn"},
      {{}, "fail"},
      {{"450 core", "460 core"}, "fail"},
      {{"460 compatibility"}, "fail"},
      {{"460 core", "460 core"}, "fail"},
      {{"460 core", "1.4"}, "fail"},
      {{"460 core", "140 core"}, "fail"},
      {{"460 core", "300"}, "fail"},
      {{"460 core", "100 es"}, "fail"},
      {{"460 core", "4500"}, "fail"}};
  for (const auto& [list, verdict] : lists) {
    FakeGl fake(kGlCore, "4.6");
    fake.SetList(GL_SHADING_LANGUAGE_VERSION, GL_NUM_SHADING_LANGUAGE_VERSIONS, list);
    EXPECT_EQ(VerdictOf(fake, "glsl_version_list"), verdict) << Join(list, ",");
  }
}

TEST(Contract, AllowsForeignExtensionNamesAndWarnsOfMisspeltOnes) {
  const std::pair<const char*, const char*> names[] = {
      {"WGL_EXT_swap_control", "pass"}, {"ANDROID_EMU_dma_v1", "pass"}, {"OES_mapbuffer", "warn"}};
  for (const auto& [name, verdict] : names) {
    FakeGl fake(kGles, "OpenGL ES 3.0");
    fake.SetExtensions({name});
    EXPECT_EQ(VerdictOf(fake, "extension_list"), verdict) << name;
    EXPECT_EQ(VerdictOf(fake, "extension_string"), verdict) << name;
  }
}

TEST(Contract, AllowsOnlyWindowSystemNamesInTheStringAlone) {
  FakeGl fake(kGlCompat, "4.6");
  fake.strings[GL_EXTENSIONS] = "WGL_EXT_swap_control ";
  EXPECT_EQ(VerdictOf(fake, "extension_lists_agree"), "pass");
  fake.strings[GL_EXTENSIONS] += "GL_WIN_swap_hint";
  EXPECT_EQ(VerdictOf(fake, "extension_lists_agree"), "fail");
}

TEST(Contract, ConvertsBetweenGettersByTheSpec) {
  constexpr GLint kMaxInt = std::numeric_limits<GLint>::max();
  struct Row {
    GLenum name;
    GLboolean boolean;
    GLint integer;
    GLint64 wide;
    GLfloat single;
    GLdouble twice;
    int faults;
  };
  const Row rows[] = {{GL_MAX_TEXTURE_LOD_BIAS, GL_TRUE, 0, 1, 0.5F, 0.5, 0},
                      {GL_MAX_TEXTURE_LOD_BIAS, GL_TRUE, 0, 0, 0.1F, 0.1, 0},
                      {GL_MAX_TEXTURE_LOD_BIAS, GL_FALSE, 15, 15, 15.9F, 16, 4},
                      {GL_MAX_SAMPLES, GL_FALSE, 0, 0, 0, 0, 0},
                      {GL_MAX_SAMPLES, 4, 4, 5, 4.5F, 3, 4},
                      {GL_MAX_SAMPLES, GL_TRUE, kMaxInt, 1LL << 33, 0x1p33F, 0x1p33, 0},
                      {GL_MAX_ELEMENT_INDEX, GL_TRUE, kMaxInt, 0xFFFFFFFF, 0x1p32F, 0xFFFFFFFF, 0},
                      {GL_MAX_ELEMENT_INDEX, GL_TRUE, -1, 0xFFFFFFFF, 0x1p31F, 0x1p32, 3}};
  for (const Row& row : rows) {
    FakeGl fake(kGlCore, "4.6");
    fake.Set<GLint>(GL_NUM_EXTENSIONS, {0});
    fake.Set<GLboolean>(GL_NUM_EXTENSIONS, {GL_FALSE});
    fake.Set<GLint64>(GL_NUM_EXTENSIONS, {0});
    fake.Set<GLfloat>(GL_NUM_EXTENSIONS, {0});
    fake.Set<GLdouble>(GL_NUM_EXTENSIONS, {0});
    fake.Set<GLboolean>(row.name, {row.boolean});
    fake.Set<GLint>(row.name, {row.integer});
    fake.Set<GLint64>(row.name, {row.wide});
    fake.Set<GLfloat>(row.name, {row.single});
    fake.Set<GLdouble>(row.name, {row.twice});
    const Outcome outcome = RunCase(fake, "getters_agree");
    EXPECT_EQ(outcome.value, row.faults == 0 ? Numbers() : Numbers{row.faults})
        << outcome.found << outcome.detail;
    if (row.faults == 0) {
      EXPECT_EQ(outcome.found, "agreement on 2 limits");
    }
  }
}

TEST(Contract, RequiresAFunctionOnlyUnderItsConditions) {
  struct Row {
    ContextKind kind;
    const char* version;
    std::vector<std::string> extensions;
    const char* function;
    bool required;
  };
  const Row rows[] = {
      {kGlCompat, "3.0", {}, "glBegin", true},
      {kGlCompat, "3.0", {}, "glTexBuffer", false},
      {kGlCompat, "3.1", {}, "glBegin", false},
      {kGlCompat, "3.1", {"GL_ARB_compatibility"}, "glBegin", true},
      {kGlCore, "4.2", {}, "glGetPointerv", false},
      {kGlCore, "4.3", {}, "glGetPointerv", true},
      {kGlCompat, "4.5", {}, "glGetnMinmax", false},
      {kGlCore, "3.3", {"GL_ARB_imaging"}, "glColorTable", false},
      {kGlCore, "3.3", {"GL_ARB_sparse_buffer"}, "glNamedBufferPageCommitmentARB", false},
      {kGlCore, "4.5", {"GL_ARB_sparse_buffer"}, "glNamedBufferPageCommitmentARB", true},
      {kGlCore, "3.3", {"GL_KHR_debug"}, "glObjectLabelKHR", false},
      {kGles, "OpenGL ES 2.0", {"GL_KHR_debug"}, "glObjectLabelKHR", true},
      {kGles, "OpenGL ES 2.0", {"GL_KHR_debug"}, "glObjectLabel", false},
      {kGles, "OpenGL ES 2.0", {"GL_EXT_texture_storage"}, "glTexStorage3DEXT", false},
      {kGles,
       "OpenGL ES 2.0",
       {"GL_EXT_texture_storage", "GL_OES_texture_3D"},
       "glTexStorage3DEXT",
       true}};
  for (const Row& row : rows) {
    FakeGl fake(row.kind, row.version);
    fake.SetExtensions(row.extensions);
    fake.other_functions = &fake;
    EXPECT_EQ(VerdictOf(fake, "version_entry_points"), "skip");
    fake.functions["glGlgateNoSuchFunction"] = nullptr;
    fake.functions[row.function] = nullptr;
    const bool missed = VerdictOf(fake, "version_entry_points") == "fail" ||
                        VerdictOf(fake, "extension_entry_points") == "fail";
    EXPECT_EQ(missed, row.required) << row.version << ' ' << row.function;
  }
}

TEST(Contract, DoesNotPassOnWhatItCouldNotRead) {
  FakeGl no_version(kGlCore, "unknown");
  EXPECT_EQ(VerdictOf(no_version, "profile_mask"), "unknown");
  FakeGl no_extensions(kGlCompat, "2.1");
  no_extensions.strings.erase(GL_EXTENSIONS);
  EXPECT_EQ(VerdictOf(no_extensions, "extension_entry_points"), "unknown");
  FakeGl no_limits(kGlCore, "4.6");
  EXPECT_EQ(VerdictOf(no_limits, "alignments"), "unknown");
}

}  // namespace
}  // namespace glgate
