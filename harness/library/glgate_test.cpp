// The application's side of the library, on contexts that the library did not make.
#include <glgate/glgate.h>
#include <gtest/gtest.h>

#include "os/environment.h"
#include "platform/platforms.h"
#include "probe/fake_gl.h"
#include "probe/opened_context.h"

#ifdef __ELF__
// LeakSanitizer would take the globals of a driver that Mesa has unloaded for leaks.
extern "C" __attribute__((visibility("default"))) int dlclose(void* /*handle*/) noexcept {
  return 0;
}
#endif

namespace glgate {
namespace {

class OwnContext : public testing::TestWithParam<ContextKind> {
 protected:
  void SetUp() override {
    os::SetVariable("LIBGL_ALWAYS_SOFTWARE", "1");
    os::SetVariable("GALLIUM_DRIVER", "llvmpipe");
    platform_ = OpenPlatform("egl-surfaceless", "");
    device_ = platform_->Start(platform_->ListDevices().at(0));
    opened_ = OpenContext(*device_, device_->Describe(), GetParam());
  }

  const Gl& gl() const { return opened_.live.gl; }
  Capabilities Read() const { return Capabilities::Read(opened_.live.load); }
  Assessment Judge(const std::string& yaml) const {
    return Requirements::Parse("context: all\n" + yaml).Check(Read());
  }
  GLint Integer(GLenum name) const {
    GLint value = -1;
    gl().GetIntegerv(name, &value);
    return value;
  }

  std::unique_ptr<Platform> platform_;
  std::unique_ptr<Device> device_;
  OpenedContext opened_;
};

INSTANTIATE_TEST_SUITE_P(Mesa, OwnContext, testing::ValuesIn(kContextKinds));

TEST_P(OwnContext, KnowsFormatsWithoutCreatingAnObject) {
  const Capabilities read = Read();
  EXPECT_EQ(read.FormatCan("GL_RGBA16F", "blend"), true);
  EXPECT_EQ(read.FormatCan("GL_RGBA32UI", "filter"), false);
  EXPECT_EQ(read.FormatCan("GL_COMPRESSED_R11_EAC", "render"), false);
  EXPECT_EQ(read.SampleCounts("GL_RGBA8"), std::vector{4});
  EXPECT_THROW(read.FormatCan("GL_RGBA61F", "blend"), Error);
  EXPECT_THROW(read.FormatCan("GL_RGBA16F", "shine"), Error);
  EXPECT_EQ(Judge("formats: {GL_RGBA8: {render: true, samples: 4}}").grade(), Grade::kPass);
  EXPECT_EQ(Judge("formats: {GL_RGBA8: {samples: 8}}").grade(), Grade::kFail);
  // ES has no query for this, and only a framebuffer could tell.
  const bool gles = GetParam() == ContextKind::kGles;
  EXPECT_EQ(read.FormatCan("GL_RGB", "render"), gles ? std::nullopt : std::optional(true));
  EXPECT_EQ(Judge("formats: {GL_RGB: render}").grade(), gles ? Grade::kUnknown : Grade::kPass);
  EXPECT_TRUE(Judge(gles ? "extends: spec/gles-3.2" : "extends: spec/gl-4.5").met());
  GLuint first_name = 0;
  gl().GenTextures(1, &first_name);
  EXPECT_EQ(first_name, 1U);
}

TEST_P(OwnContext, AnswersAsTheDriverDoesAndAfterItIsGone) {
  const Capabilities read = Read();
  const bool gles = GetParam() == ContextKind::kGles;
  const auto has = gles ? &Capabilities::HasGles : &Capabilities::HasGl;
  const int major = Integer(GL_MAJOR_VERSION);
  const int minor = Integer(GL_MINOR_VERSION);
  const int texture_size = Integer(GL_MAX_TEXTURE_SIZE);
  const std::string extension = *CopyString(gl().GetStringi(GL_EXTENSIONS, 0));
  EXPECT_EQ(read.vendor(), CopyString(gl().GetString(GL_VENDOR)));
  EXPECT_EQ(read.renderer(), CopyString(gl().GetString(GL_RENDERER)));
  EXPECT_EQ(read.version(), CopyString(gl().GetString(GL_VERSION)));
  opened_.context.reset();

  EXPECT_TRUE((read.*has)(major, minor));
  EXPECT_FALSE((read.*has)(major, minor + 1));
  EXPECT_NE(read.HasGl(1, 0), read.HasGles(1, 0));
  EXPECT_TRUE(read.HasExtension(extension));
  EXPECT_FALSE(read.HasExtension(extension.substr(0, extension.size() - 1)));
  EXPECT_EQ(read.GetLimit("GL_MAX_TEXTURE_SIZE"), texture_size);
  EXPECT_EQ(read.GetLimit("GL_MAX_TEXTURE_UNITS").has_value(),
            GetParam() == ContextKind::kGlCompat);
  EXPECT_LT(read.GetLimit("GL_ALIASED_LINE_WIDTH_RANGE", 0),
            read.GetLimit("GL_ALIASED_LINE_WIDTH_RANGE", 1));
  EXPECT_THROW(read.GetLimit("GL_MAX_TEXTURE_SIZ"), Error);
  EXPECT_THROW(read.GetLimit("GL_MAX_TEXTURE_SIZE", 1), Error);
}

TEST_P(OwnContext, KeepsItsErrorsAndGetsNoNewOne) {
  Read();
  EXPECT_EQ(gl().GetError(), GL_NO_ERROR);
  const std::pair<GLenum, std::function<void()>> mistakes[] = {
      {GL_INVALID_ENUM, [this] { gl().Enable(GL_RED); }},
      {GL_INVALID_VALUE, [this] { gl().Viewport(0, 0, -1, -1); }},
      {GL_INVALID_OPERATION, [this] { gl().EndQuery(GL_ANY_SAMPLES_PASSED); }}};
  for (const auto& [error, make] : mistakes) {
    make();
    EXPECT_TRUE(Requirements::Load("baseline").Check(Read()).met());
    EXPECT_EQ(gl().GetError(), error);
    EXPECT_EQ(gl().GetError(), GL_NO_ERROR);
  }
}

TEST_P(OwnContext, KeepsItsDebugOutputAndHearsNothing) {
  gl().Enable(GL_DEBUG_OUTPUT);
  gl().Enable(GL_RED);
  ASSERT_EQ(Integer(GL_DEBUG_LOGGED_MESSAGES), 1);
  Read();
  EXPECT_EQ(Integer(GL_DEBUG_LOGGED_MESSAGES), 1);
  EXPECT_TRUE(gl().IsEnabled(GL_DEBUG_OUTPUT));
}

TEST_P(OwnContext, KeepsItsFramebuffersAndReportsTheDefaultOne) {
  GLuint names[2] = {};
  gl().GenFramebuffers(2, names);
  gl().BindFramebuffer(GL_DRAW_FRAMEBUFFER, names[0]);
  gl().BindFramebuffer(GL_READ_FRAMEBUFFER, names[1]);
  EXPECT_EQ(Read().GetLimit("GL_STENCIL_BITS"), 8);
  EXPECT_EQ(Integer(GL_DRAW_FRAMEBUFFER_BINDING), names[0]);
  EXPECT_EQ(Integer(GL_READ_FRAMEBUFFER_BINDING), names[1]);
  EXPECT_EQ(gl().GetError(), GL_NO_ERROR);
}

TEST_P(OwnContext, IsMetOnlyByWhatWasChecked) {
  const std::pair<const char*, Grade> rows[] = {
      {"", Grade::kPass},
      {"version: 2.0", Grade::kPass},
      {"version: 9.0", Grade::kFail},
      {"accelerated: true", Grade::kFail},
      {"limits: {GL_MAX_TEXTURE_SIZE: {min: 9999999, advisory: true}}", Grade::kWarn},
      {"when: [{if: gl 9.0, version: 9.1}]", Grade::kSkip},
      {"version: 2.0\ncases: [contract]", Grade::kUnknown},
      {"version: 9.0\ncases: [contract]", Grade::kFail},
      {"version: 2.0\nframebuffer: {depth: 16}", Grade::kUnknown},
      {"version: 2.0\nextensions: [EGL_KHR_image_base]", Grade::kUnknown},
      {"version: 2.0\nforbid: [GLX_EXT_swap_control]", Grade::kUnknown}};
  for (const auto& [yaml, grade] : rows) {
    const Assessment assessment = Judge(yaml);
    EXPECT_EQ(assessment.grade(), grade) << yaml << '\n' << assessment.Text();
    EXPECT_EQ(assessment.met(), grade == Grade::kPass || grade == Grade::kWarn) << yaml;
  }
}

TEST_P(OwnContext, MustBeOfAKindThatIsNamed) {
  const auto meets = [this](const char* yaml) {
    return Requirements::Parse(yaml).Check(Read()).met();
  };
  EXPECT_EQ(meets("version: 2.0"), GetParam() != ContextKind::kGles);
  EXPECT_EQ(meets("context: gl-core"), GetParam() == ContextKind::kGlCore);
  EXPECT_EQ(meets("context: [gl-compat, gles]"), GetParam() != ContextKind::kGlCore);
}

TEST_P(OwnContext, NamesFeaturesAndFailures) {
  const Assessment assessment = Judge("features: {debug: [GL_KHR_debug], future: [gl 9.0]}");
  EXPECT_TRUE(assessment.HasFeature("debug"));
  EXPECT_FALSE(assessment.HasFeature("future"));
  EXPECT_THROW(assessment.HasFeature("debgu"), Error);
  EXPECT_EQ(assessment.Text(), "requirements on " + Read().renderer() +
                                   ": not met\n"
                                   "FAIL feature/future\n"
                                   "     found none of it, required gl 9.0\n"
                                   "     requirements:2\n");
}

TEST(Requirements, WarnOfWhatTheyCannotCheck) {
  EXPECT_TRUE(Requirements::Parse("features: {new: [gl 4.6]}").Warnings().empty());
  const std::vector<std::string> warnings =
      Requirements::Parse("features: {new: [gl 4.7]}").Warnings();
  ASSERT_EQ(warnings.size(), 1U);
  EXPECT_NE(warnings[0].find("there is no OpenGL 4.7"), std::string::npos) << warnings[0];
}

TEST_P(OwnContext, ThatIsNotCurrentIsAnError) {
  const auto get_string = opened_.live.load("glGetString");
  opened_.context.reset();
  EXPECT_THROW(Capabilities::Read([&](const char*) { return get_string; }), Error);
  EXPECT_THROW(Capabilities::Read([](const char*) -> void* { return nullptr; }), Error);
}

TEST(BorrowedContext, LeavesNoErrorFromARefusedQuery) {
  FakeGl driver(ContextKind::kGlCompat, "1.5");
  const Assessment assessment = Requirements::Parse("limits: {GL_MAX_TEXTURE_SIZE: 1}")
                                    .Check(Capabilities::Read(driver.Loader()));
  EXPECT_EQ(assessment.grade(), Grade::kFail);
  EXPECT_EQ(driver.error, GL_NO_ERROR);
}

TEST(BorrowedContext, StillHasAnErrorAfterOneThatCannotBeRaisedAgain) {
  FakeGl driver(ContextKind::kGlCompat, "1.5");
  driver.Define(
      "glEnd", +[] { FakeGl::Current().error = GL_INVALID_OPERATION; });
  driver.error = GL_OUT_OF_MEMORY;
  Capabilities::Read(driver.Loader());
  EXPECT_EQ(driver.error, GL_INVALID_OPERATION);
}

TEST(BorrowedContext, WithNoDefaultFramebufferHasUnknownDepthBits) {
  FakeGl driver(ContextKind::kGles, "OpenGL ES 2.0");
  driver.Set<GLint>(GL_DEPTH_BITS, {0});
  driver.Define(
      "glCheckFramebufferStatus", +[](GLenum) -> GLenum { return GL_FRAMEBUFFER_UNDEFINED; });
  const Assessment assessment = Requirements::Parse("{context: gles, limits: {GL_DEPTH_BITS: 16}}")
                                    .Check(Capabilities::Read(driver.Loader()));
  EXPECT_EQ(assessment.grade(), Grade::kUnknown) << assessment.Text();
}

TEST(Requirements, ThatAreBadThrowWithTheirPlace) {
  EXPECT_THROW(Requirements::Load("no-such-file"), Error);
  EXPECT_THROW(Requirements::Parse(""), Error);
  try {
    Requirements::Parse("version: 3.3\nlimts: {}", "mine.yaml");
    ADD_FAILURE() << "nothing was thrown";
  } catch (const Error& error) {
    EXPECT_TRUE(std::string_view(error.what()).starts_with("mine.yaml:2:")) << error.what();
  }
}

}  // namespace
}  // namespace glgate
