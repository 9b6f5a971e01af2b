#include "judge/idle_requirements.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "gate/gate_for_test.h"
#include "io/expectations/expectation_reader.h"

namespace glgate {
namespace {

using IdleRequirements = GateTest;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::vector<std::string> WarningsOn(const std::string& yaml) {
  std::vector<std::string> texts;
  for (const Diagnostic& it : FindIdleRequirements(ExpectationReader().Parse(yaml, "e.yaml")))
    texts.push_back(it.message);
  return texts;
}

TEST_F(IdleRequirements, EachGetsOneWarning) {
  const std::pair<const char*, const char*> rows[] = {
      {"version: {gl: 3.3, gles: 3.2}", "this version is never checked"},
      {"context: gles\nglsl: {gl: 3.30, gles: 3.00}", "this version is never checked"},
      {"when: [{if: gles, version: {gles: 3.2}, forbid: GL_OES_mapbuffer}]",
       "this block is never checked"},
      {"context: gl-core\nwhen: [{if: gl-compat, version: 3.3}]", "this block is never checked"},
      {"context: all\nwhen: [{if: gl, when: [{if: gles, version: 3.2}]}]",
       "this block is never checked"},
      {"when: [{if: {all: [gl 4.3, {not: gl 3.3}]}, version: 4.6}]", "this block is never checked"},
      {"when: [{if: GL_OES_mapbuffer, version: 4.6}]", "this block is never checked"},
      {"when: [{if: gles, extends: spec/gles-3.2}]", "this block is never checked"},
      {"context: gles\nwhen: [{if: gles 4.0, version: 3.2}]", "there is no OpenGL ES 4.0"},
      {"context: gles\nfeatures: {a: gles 1.1}", "OpenGL ES 1 is another API"},
      {"extends: [spec/gl-3.3, spec/gles-3.2]\ncontext: gl", "a parent is for gles"},
      {"features: {a: {not: gl 3.30}}", "there is no OpenGL 3.30"},
      {"context: gles\nforbid: GL_ARB_compatibility", "this forbids nothing"},
      {"features: {a: {not: GL_OES_mapbuffer}}", "this feature checks nothing"}};
  for (const auto& [yaml, warning] : rows)
    EXPECT_THAT(WarningsOn(yaml), ElementsAre(HasSubstr(warning))) << yaml;
}

TEST_F(IdleRequirements, WhatCanApplyGetsNone) {
  for (const char* yaml :
       {"context: [gl, gles]\nversion: {gl: 3.3, gles: 3.2}\nforbid: GL_OES_mapbuffer",
        "when: [{if: gl-compat, version: 3.3}, {if: [GL_OES_mapbuffer, gl 4.3], glsl: 4.30}]",
        "forbid: [GL_KHR_debug, EGL_KHR_image]\nplatform_version: {egl: 1.4, glx: 1.3}",
        "extends: spec\ncontext: gles", "extends: [spec/gl-3.3, baseline]"}) {
    EXPECT_THAT(WarningsOn(yaml), IsEmpty()) << yaml;
  }
}

TEST_F(IdleRequirements, AChildThatChoosesItsContextMayLeavePartOfAParentUnused) {
  const std::string child = "extends: " + File("version: {gl: 3.3, gles: 3.2}");
  EXPECT_THAT(WarningsOn(child), ElementsAre(HasSubstr("never checked")));
  EXPECT_THAT(WarningsOn(child + "\ncontext: gl"), IsEmpty());
}

}  // namespace
}  // namespace glgate
