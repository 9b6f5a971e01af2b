#include <glgate/gtest.h>
#include <gtest/gtest-spi.h>

#include <cstdio>
#include <cstdlib>
#include <filesystem>

#include "os/environment.h"
#include "os/installation.h"
#include "probe/live_context.h"

namespace glgate {
namespace {

TestContext ContextFor(const char* yaml) {
  os::SetVariable("LIBGL_ALWAYS_SOFTWARE", "1");
  os::SetVariable("GALLIUM_DRIVER", "llvmpipe");
  return TestContext(Requirements::Parse(yaml), "egl-surfaceless");
}

TEST(TestContext, IsTheFirstThatMeetsTheRequirements) {
  const TestContext context =
      ContextFor("{context: [gl-core, gles], extensions: [GL_OES_depth24, EGL_KHR_image_base]}");
  ASSERT_TRUE(context.assessment().met()) << context.assessment().Text();
  EXPECT_TRUE(context.capabilities().HasGles(2, 0));
  EXPECT_EQ(KindOfCurrentContext([&](const char* name) { return context.FindFunction(name); }),
            ContextKind::kGles);
}

TEST(TestContext, HasTheFramebufferThatIsRequired) {
  const TestContext context = ContextFor("framebuffer: {samples: 4}");
  ASSERT_TRUE(context.assessment().met()) << context.assessment().Text();
  GLint samples = 0;
  reinterpret_cast<decltype(Gl::GetIntegerv)::Pointer>(context.FindFunction("glGetIntegerv"))(
      GL_SAMPLES, &samples);
  EXPECT_GE(samples, 4);
}

TEST(TestContext, IsNotThereUnlessMet) {
  const TestContext context = ContextFor("framebuffer: {samples: 128}");
  EXPECT_EQ(context.assessment().grade(), Grade::kFail);
  EXPECT_THROW(context.capabilities(), Error);
  EXPECT_THROW(context.FindFunction("glClear"), Error);
}

// libglvnd reads its vendors once, so each call needs a process of its own. It exits 0 if the
// first of these devices meets `yaml`, 1 if it does not, and 3 if none starts.
[[noreturn]] void ExitByAssessment(const std::string& vendor_file, const char* devices,
                                   const char* yaml = "accelerated: true") {
  os::SetVariable("__EGL_VENDOR_LIBRARY_FILENAMES", vendor_file);
  os::SetVariable("EGL_STAND_IN", devices);
  os::SetVariable("LIBGL_ALWAYS_SOFTWARE", "0");
  try {
    std::_Exit(TestContext(Requirements::Parse(yaml)).assessment().met() ? 0 : 1);
  } catch (const Error& error) {
    std::fputs(error.what(), stderr);
    std::_Exit(3);
  }
}

TEST(TestContext, AgreesWithTheGateOnWhatIsSoftware) {
  const std::string vendor_file = os::InstalledPath("lib/egl_devices.json");
  if (!std::filesystem::exists(vendor_file)) GTEST_SKIP() << "the EGL stand-in was not built";
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  EXPECT_EXIT(ExitByAssessment(vendor_file, "zink"), testing::ExitedWithCode(0), "");
  EXPECT_EXIT(ExitByAssessment(vendor_file, "masked"), testing::ExitedWithCode(1), "");
  EXPECT_EXIT(ExitByAssessment(vendor_file, "fallback,cpu"), testing::ExitedWithCode(3),
              "fell back to llvmpipe");
}

TEST(TestContext, WithoutASurfaceDescribesItsFramebufferObject) {
  const std::string vendor_file = os::InstalledPath("lib/egl_devices.json");
  if (!std::filesystem::exists(vendor_file)) GTEST_SKIP() << "the EGL stand-in was not built";
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  EXPECT_EXIT(
      ExitByAssessment(vendor_file, "windows_only",
                       "{framebuffer: {depth: 24, samples: 4}, limits: {GL_DEPTH_BITS: 24}}"),
      testing::ExitedWithCode(0), "");
}

TEST(TestContext, OnAnUnknownPlatformIsAnError) {
  EXPECT_THROW(TestContext(Requirements::Parse("version: 2.0"), "vulkan"), Error);
}

// How a test that requires `yaml` ends.
std::string EndOfTestRequiring(const char* yaml) {
  testing::TestPartResultArray results;
  bool ran = false;
  {
    const testing::ScopedFakeTestPartResultReporter reporter(&results);
    [&] {
      GLGATE_REQUIRE(ContextFor(yaml).assessment());
      ran = true;
    }();
  }
  if (ran) return "ran";
  return results.GetTestPartResult(0).skipped() ? "skipped" : "failed";
}

TEST(Require, SkipsWhatIsUnmetAndFailsWhatWasNotChecked) {
  EXPECT_EQ(EndOfTestRequiring("version: 2.0"), "ran");
  EXPECT_EQ(EndOfTestRequiring("version: 9.0"), "skipped");
  EXPECT_EQ(EndOfTestRequiring("extensions: [WGL_EXT_swap_control]"), "skipped");
  EXPECT_EQ(EndOfTestRequiring("cases: [proofs]"), "failed");
}

TEST(GateSetup, RefusesBadValuesAndFiles) {
  EXPECT_THROW(GateSetup().AddExpectation(""), Error);
  EXPECT_THROW(GateSetup().SetTimeout(0), Error);
  EXPECT_THROW(RegisterGateTests(GateSetup().AddWaivers("no-such-file")), Error);
  EXPECT_THROW(RegisterGateTests(GateSetup().AddSnapshot("no-such-file")), Error);
  EXPECT_THROW(RegisterGateTests(GateSetup().AddRenderers("no-such-file")), Error);
  EXPECT_THROW(RegisterGateTests(GateSetup().AddPlatform("vulkan")), Error);
}

}  // namespace
}  // namespace glgate
