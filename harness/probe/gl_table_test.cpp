#include "probe/gl_table.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <string_view>
#include <vector>

namespace glgate {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;
using testing::Not;
using testing::StrEq;

GLuint GLGATE_GL_CALL DoubledEnum(GLenum type) { return 2 * type; }

// A driver whose only function is glCreateShader.
class GlTable : public testing::Test {
 protected:
  std::vector<std::string> asked_;
  Gl gl_{[this](const char* name) {
    asked_.emplace_back(name);
    return name == std::string_view("glCreateShader") ? reinterpret_cast<void*>(&DoubledEnum)
                                                      : nullptr;
  }};
};

TEST_F(GlTable, LooksEachFunctionUpOnceAndOnlyWhenItIsUsed) {
  const Gl copy = gl_;
  EXPECT_THAT(asked_, IsEmpty());
  EXPECT_EQ(gl_.CreateShader(21), 42U);
  EXPECT_EQ(copy.CreateShader.address(), &DoubledEnum);
  EXPECT_TRUE(gl_.Clear == nullptr);
  EXPECT_TRUE(copy.Clear == nullptr);
  EXPECT_THAT(asked_, ElementsAre("glCreateShader", "glClear"));
  EXPECT_EQ(gl_.TakeMissingCall(), nullptr);
}

TEST_F(GlTable, HasTheFunctionsOfEveryApiAndExtensionUnderTheirOwnNames) {
  EXPECT_STREQ(gl_.Accum.name(), "glAccum");
  EXPECT_STREQ(gl_.SpecializeShader.name(), "glSpecializeShader");
  EXPECT_STREQ(gl_.BlendBarrier.name(), "glBlendBarrier");
  EXPECT_STREQ(gl_.AlphaFuncx.name(), "glAlphaFuncx");
  EXPECT_STREQ(gl_.TexStorageMem2DEXT.name(), "glTexStorageMem2DEXT");
  EXPECT_STREQ(gl_.WriteMaskEXT.name(), "glWriteMaskEXT");
  EXPECT_THAT(CoreFunctionNames(), Contains(StrEq("glBlendBarrier")));
  EXPECT_THAT(CoreFunctionNames(), Not(Contains(StrEq("glBlendBarrierKHR"))));
}

TEST_F(GlTable, RecordsTheFirstCallOfAMissingFunction) {
  const Gl copy = gl_;
  copy.TexStorageMem2DEXT(GL_TEXTURE_2D, 1, GL_RGBA8, 1, 1, 1, 0);
  EXPECT_EQ(copy.MapBufferOES(GL_ARRAY_BUFFER, GL_WRITE_ONLY_OES), nullptr);
  EXPECT_STREQ(gl_.TakeMissingCall(), "glTexStorageMem2DEXT");
  EXPECT_EQ(gl_.TakeMissingCall(), nullptr);
}

TEST_F(GlTable, KeepsAnAliasToTheCopyThatMadeIt) {
  Gl aliased = gl_;
  aliased.DrawBuffers = aliased.DrawBuffersNV;
  aliased.DrawBuffers(0, nullptr);
  EXPECT_STREQ(aliased.TakeMissingCall(), "glDrawBuffersNV");
  EXPECT_STREQ(gl_.DrawBuffers.name(), "glDrawBuffers");
}

}  // namespace
}  // namespace glgate
