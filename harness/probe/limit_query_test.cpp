#include "probe/limit_query.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <limits>

#include "probe/fake_gl.h"
#include "probe/read_capability.h"

namespace glgate {
namespace {

using enum ContextKind;

// The value, or why there is none.
std::string AnswerOf(const FakeGl& fake, std::string_view name) {
  const LimitAnswer answer = QueryLimit(fake.Attach(), LimitNamed(name));
  return answer.value.empty() ? answer.failure : ValueText(answer.value);
}

TEST(QueryLimit, NeverTakesAFailedQueryForAValue) {
  FakeGl fake(kGlCore, "4.6");
  EXPECT_EQ(AnswerOf(fake, "GL_MAX_VIEWPORT_DIMS"), "glGetIntegerv raised GL_INVALID_ENUM");
  fake.Set<GLint>(GL_MAX_VIEWPORT_DIMS, {64});
  EXPECT_EQ(AnswerOf(fake, "GL_MAX_VIEWPORT_DIMS"), "glGetIntegerv left its output unwritten");
  fake.Set<GLboolean>(GL_SHADER_COMPILER, {});
  EXPECT_EQ(AnswerOf(fake, "GL_SHADER_COMPILER"), "glGetBooleanv left its output unwritten");
  fake.Set<GLfloat>(GL_MAX_TEXTURE_LOD_BIAS, {std::numeric_limits<GLfloat>::quiet_NaN()});
  EXPECT_EQ(AnswerOf(fake, "GL_MAX_TEXTURE_LOD_BIAS"), "glGetFloatv gave no finite number");
  EXPECT_EQ(AnswerOf(fake, "GL_MAX_COMPUTE_WORK_GROUP_SIZE"), "the driver lacks glGetIntegeri_v");
}

TEST(QueryLimit, SurvivesTooManyElements) {
  FakeGl fake(kGlCore, "4.6");
  fake.Set<GLint>(GL_MAX_VIEWPORT_DIMS, {1, 2, 3, 4});
  EXPECT_EQ(AnswerOf(fake, "GL_MAX_VIEWPORT_DIMS"), "[1, 2]");
}

TEST(QueryLimit, TellsAnEarlierErrorFromOneThatNeverClears) {
  FakeGl fake(kGlCore, "4.6");
  fake.Set<GLint>(GL_MAX_SAMPLES, {0});
  const LiveContext context = fake.Attach();
  fake.error = GL_INVALID_VALUE;
  EXPECT_EQ(QueryLimit(context, LimitNamed("GL_MAX_SAMPLES")).value, Numbers{0});
  fake.error = GL_CONTEXT_LOST;
  fake.stuck = true;
  EXPECT_EQ(AnswerOf(fake, "GL_MAX_SAMPLES"), "glGetError never clears: GL_CONTEXT_LOST");
}

TEST(QueryLimit, ReadsSixtyFourBitsWhereTheContextHasThem) {
  const std::tuple<const char*, const char*, const char*> contexts[] = {
      {"3.1", "GL_ARB_imaging", "2147483647"},
      {"3.1", "GL_ARB_sync", "9007199254740993"},
      {"3.2", "GL_ARB_imaging", "9007199254740993"}};
  for (const auto& [version, extension, value] : contexts) {
    FakeGl fake(kGlCompat, version);
    fake.SetExtensions({extension});
    fake.Set<GLint>(GL_MAX_UNIFORM_BLOCK_SIZE, {std::numeric_limits<GLint>::max()});
    fake.Set<GLint64>(GL_MAX_UNIFORM_BLOCK_SIZE, {(GLint64{1} << 53) + 1});
    EXPECT_EQ(AnswerOf(fake, "GL_MAX_UNIFORM_BLOCK_SIZE"), value) << version << extension;
  }
}

TEST(QueryLimit, KeepsAnOverflowNegativeUnlessTheLimitIsUnsigned) {
  FakeGl fake(kGles, "OpenGL ES 3.0");
  fake.Set<GLint64>(GL_MAX_ELEMENT_INDEX, {-1});
  fake.Set<GLint64>(GL_MAX_SERVER_WAIT_TIMEOUT, {-1});
  EXPECT_EQ(AnswerOf(fake, "GL_MAX_ELEMENT_INDEX"), "-1");
  EXPECT_EQ(AnswerOf(fake, "GL_MAX_SERVER_WAIT_TIMEOUT"), "18446744073709551615");
}

TEST(QueryLimit, ReadsBitsFromTheAttachmentsInCore) {
  FakeGl fake(kGlCore, "4.6");
  fake.Set<GLint>(GL_DRAW_FRAMEBUFFER_BINDING, {0});
  // A window with depth and no stencil.
  fake.Define(
      "glGetFramebufferAttachmentParameteriv",
      +[](GLenum /*target*/, GLenum attachment, GLenum name, GLint* out) {
        if (name == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) {
          *out = attachment == GL_DEPTH ? GL_FRAMEBUFFER_DEFAULT : GL_NONE;
        } else if (attachment == GL_DEPTH) {
          *out = 24;
        } else {
          FakeGl::Current().error = GL_INVALID_OPERATION;
        }
      });
  EXPECT_EQ(AnswerOf(fake, "GL_DEPTH_BITS"), "24");
  EXPECT_EQ(AnswerOf(fake, "GL_STENCIL_BITS"), "0");
}

TEST(QueryLimit, TakesTheLeastOverConvolutionTargets) {
  FakeGl fake(kGlCompat, "1.2");
  fake.Define(
      "glGetConvolutionParameteriv", +[](GLenum target, GLenum /*name*/, GLint* out) {
        *out = target == GL_CONVOLUTION_2D ? 3 : 9;
      });
  EXPECT_EQ(AnswerOf(fake, "GL_MAX_CONVOLUTION_WIDTH"), "3");
}

TEST(QueryLimit, CountsBitsWithTheFunctionThatTheContextHas) {
  const std::tuple<ContextKind, const char*, const char*> contexts[] = {
      {kGlCompat, "1.4", "glGetQueryivARB"},
      {kGlCompat, "1.5", "glGetQueryiv"},
      {kGles, "OpenGL ES 3.2", "glGetQueryivEXT"}};
  for (const auto& [kind, version, function] : contexts) {
    FakeGl fake(kind, version);
    fake.Define(
        function, +[](GLenum /*target*/, GLenum /*name*/, GLint* out) { *out = 64; });
    EXPECT_EQ(AnswerOf(fake, "GL_QUERY_COUNTER_BITS_TIME_ELAPSED"), "64") << version;
  }
}

TEST(QueryLimit, GivesNoPrecisionOnlyToEs2WithoutACompiler) {
  const char* const refused = "glGetShaderPrecisionFormat raised GL_INVALID_OPERATION";
  const std::tuple<const char*, GLboolean, const char*> contexts[] = {
      {"OpenGL ES 2.0", GL_FALSE, "[0, 0, 0]"},
      {"OpenGL ES 2.0", GL_TRUE, refused},
      {"OpenGL ES 3.0", GL_FALSE, refused}};
  for (const auto& [version, compiler, answer] : contexts) {
    FakeGl fake(kGles, version);
    fake.Set<GLboolean>(GL_SHADER_COMPILER, {compiler});
    fake.Define(
        "glGetShaderPrecisionFormat",
        +[](GLenum, GLenum, GLint*, GLint*) { FakeGl::Current().error = GL_INVALID_OPERATION; });
    EXPECT_EQ(AnswerOf(fake, "GL_VERTEX_SHADER_HIGH_FLOAT"), answer) << version;
  }
}

TEST(ReadLimit, RecordsAValueAFailureOrNothing) {
  FakeGl fake(kGlCore, "3.3");
  fake.SetExtensions({"GL_ARB_imaging", "GL_ARB_vertex_program"});  // as NVIDIA does in core
  fake.Set<GLint>(GL_MAX_SAMPLES, {4});
  LiveContext context = fake.Attach();
  for (const char* name :
       {"GL_MAX_SAMPLES", "GL_MAX_TEXTURE_SIZE", "GL_MAX_VIEWPORTS", "GL_MAX_LIGHTS",
        "GL_MAX_CONVOLUTION_WIDTH", "GL_MAX_PROGRAM_MATRICES_ARB"}) {
    ReadCapability(context, LimitNamed(name));
  }
  EXPECT_THAT(FindNumbers(context.facts, LimitNamed("GL_MAX_SAMPLES")),
              testing::Pointee(Numbers{4}));
  EXPECT_NE(FindNoAnswer(context.facts, LimitNamed("GL_MAX_TEXTURE_SIZE")), nullptr);
  EXPECT_EQ(std::ranges::count(context.facts.values, Kind::kLimit,
                               [](const auto& it) { return it.first->kind; }),
            2);
}

}  // namespace
}  // namespace glgate
