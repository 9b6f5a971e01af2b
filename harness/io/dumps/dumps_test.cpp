#include <gtest/gtest.h>

#include "base/diagnostic.h"
#include "base/text.h"
#include "io/dumps/samples.h"
#include "io/snapshots/snapshot_source.h"
#include "model/renderer_identity.h"

namespace glgate {
namespace {

std::string ErrorOf(std::string_view text) {
  try {
    ParseSnapshotOrDump(text, "dump");
  } catch (const InputError& error) {
    return error.what();
  }
  return "no error";
}

TEST(Glxinfo, GivesEachContextItsOwnFacts) {
  const RendererFacts renderer = OnlyRenderer(SampleText("glxinfo-l.txt"));
  EXPECT_EQ(renderer.name, "softpipe");
  EXPECT_EQ(renderer.accelerated, false);
  EXPECT_EQ(HasExtension(PlatformExtensionsOf(renderer), "GLX_ARB_create_context"), Truth::kYes);
  const ContextFacts core = ContextIn(renderer, kCore);
  const ContextFacts compat = ContextIn(renderer, kCompat);
  EXPECT_EQ(VersionOf(core), (Version{3, 3}));
  EXPECT_EQ(GlslOf(ContextIn(renderer, kEs)), (Version{3, 10}));
  EXPECT_EQ(HasExtension(core, "GL_ARB_multitexture"), Truth::kNo);
  EXPECT_EQ(HasExtension(compat, "GL_ARB_multitexture"), Truth::kYes);
  EXPECT_EQ(LimitIn(core, "GL_MAX_VIEWPORT_DIMS"), "[16384, 16384]");
  EXPECT_EQ(LimitIn(compat, "GL_MAX_LIGHTS"), "8");
  EXPECT_EQ(LimitIn(core, "GL_MAX_LIGHTS"), "unknown") << "printed, but no limit of core";
  EXPECT_EQ(LimitIn(core, "GL_MAX_SERVER_WAIT_TIMEOUT"), "unknown") << "clamped to 32 bits";
  EXPECT_FALSE(HasValueOfAnyLimit(ContextIn(renderer, kEs)));
}

TEST(Glxinfo, ReadsLimitsWhoseNamesArePadded) {
  const RendererFacts renderer = OnlyRenderer(
      "OpenGL version string: 3.3\nOpenGL limits:\n  GL_VERTEX_SHADER_ARB:\n"
      "    GL_MAX_VERTEX_OUTPUT_COMPONENTS   = 32\n");
  EXPECT_EQ(LimitIn(ContextIn(renderer, kCompat), "GL_MAX_VERTEX_OUTPUT_COMPONENTS"), "32");
}

TEST(Glxinfo, EndsTheGlxListAtNvidiasMemoryInfo) {
  const RendererFacts renderer = OnlyRenderer(
      "GLX extensions:\n GLX_ARB_multisample, GLX_SGI_video_sync\n"
      "Memory info (GL_NVX_gpu_memory_info):\nOpenGL version string: 4.6.0 NVIDIA 470.86\n");
  EXPECT_EQ(HasExtension(PlatformExtensionsOf(renderer), "GLX_EXT_buffer_age"), Truth::kNo);
}

TEST(Glxinfo, ReadsTheSameFromEveryLayout) {
  RendererFacts plain = OnlyRenderer(SampleText("glxinfo-l.txt"));
  for (ContextFacts& context : plain.contexts)
    std::erase_if(context.values, [](const auto& it) { return it.first->kind == Kind::kLimit; });
  EXPECT_EQ(plain.pixel_formats.value().size(), 5U);
  EXPECT_TRUE(OnlyRenderer(SampleText("glxinfo-v-s.txt")) == plain);
}

TEST(Glxinfo, BriefKnowsNoExtensions) {
  const RendererFacts renderer = OnlyRenderer(SampleText("glxinfo-B.txt"));
  EXPECT_FALSE(PlatformExtensionsOf(renderer) != nullptr || renderer.pixel_formats);
  EXPECT_EQ(renderer.contexts.size(), 3U);
  for (const ContextFacts& context : renderer.contexts) {
    EXPECT_FALSE(context.refused || ExtensionsOf(context) != nullptr);
  }
}

TEST(Glxinfo, TakesMesasWordThatAContextIsNotOffered) {
  const RendererFacts renderer = OnlyRenderer(
      "Extended renderer info (GLX_MESA_query_renderer):\n Max core profile version: 0.0\n"
      "OpenGL renderer string: i915\nOpenGL version string: 1.4 Mesa 18.2.2\n");
  EXPECT_EQ(ContextIn(renderer, kCore).refused.value().verdict, Verdict::kFail);
  EXPECT_EQ(ContextIn(renderer, kEs).refused.value().verdict, Verdict::kUnknown);
}

TEST(Glxinfo, LeavesAccelerationToTheNameOfADriverThatMayWrapAGpu) {
  const std::string text = SampleText("glxinfo-B.txt");
  const auto accelerated = [&text](const std::string& name) {
    return IsAccelerated(OnlyRenderer(ReplaceAll(text, "softpipe", name)));
  };
  EXPECT_EQ(accelerated("Acme"), Truth::kNo);
  EXPECT_EQ(accelerated("D3D12 (NVIDIA GeForce RTX 3060)"), Truth::kYes);
  EXPECT_EQ(accelerated("SVGA3D; build: RELEASE;  LLVM;"), Truth::kYes);
  EXPECT_EQ(accelerated("zink (llvmpipe (LLVM 15.0.6, 256 bits))"), Truth::kNo);
}

TEST(ExtensionLines, ProveAbsenceOnlyWhenWhole) {
  const struct {
    std::string lines;
    Truth texture;  // GL_EXT_texture, which is also how other names start
  } cases[] = {
      {"GL_EXT_abgr,\nGL_EXT_texture3D\n\n", Truth::kNo},
      {"GL_EXT_abgr,\nlibGL error: no driver\nGL_EXT_texture3D\n\n", Truth::kNo},
      {"GL_EXT_abgr, GL_EXT_texture\n\n", Truth::kYes},
      {"", Truth::kUnknown},                           // | grep OpenGL
      {"GL_EXT_abgr, GL_S3_s3tc\n", Truth::kUnknown},  // | grep -E 'OpenGL|s3tc'
      {"GL_EXT_abgr,\n\n", Truth::kUnknown},           // the rest was deleted
      {"GL_EXT_abgr,\n...\nGL_S3_s3tc\n\n", Truth::kUnknown},
      {"GL_EXT_abgr, ... GL_S3_s3tc\n\n", Truth::kUnknown},
      {"GL_EXT_abgr,\n[note: 40 lines cut]\nGL_S3_s3tc\n\n", Truth::kUnknown},
      {"GL_EXT_abgr, GL_EXT_texture\n3D, GL_S3_s3tc\n\n", Truth::kUnknown},
      {"GL_EXT_abgr, GL_EXTlibGL error: x\n_texture, GL_S3_s3tc\n\n", Truth::kUnknown},
      {"GL_EXT_abgr,\nGlibGL error: x\nL_EXT_texture, GL_S3_s3tc\n\n", Truth::kUnknown},
  };
  for (const auto& [lines, texture] : cases) {
    const RendererFacts renderer =
        OnlyRenderer("OpenGL version string: 2.1\nOpenGL extensions:\n" + lines +
                     "OpenGL ES profile version string: OpenGL ES 2.0\n");
    EXPECT_EQ(HasExtension(ContextIn(renderer, kCompat), "GL_EXT_texture"), texture) << lines;
  }
}

TEST(Eglinfo, FindsEachRendererOnce) {
  const Snapshot snapshot = Imported(SampleText("eglinfo-9.txt"));
  ASSERT_EQ(snapshot.renderers.size(), 2U);
  EXPECT_EQ(snapshot.renderers[0].name, "softpipe");
  const RendererFacts& llvmpipe = snapshot.renderers[1];
  EXPECT_EQ(llvmpipe.name, "llvmpipe");
  EXPECT_EQ(VersionOf(ContextIn(llvmpipe, kEs)), (Version{3, 2}));
  EXPECT_TRUE(ExtensionsOf(ContextIn(llvmpipe, kEs))->complete);
  EXPECT_EQ(HasExtension(PlatformExtensionsOf(llvmpipe), "EGL_EXT_platform_base"), Truth::kYes);
  EXPECT_EQ(HasExtension(PlatformExtensionsOf(llvmpipe), "EGL_NV_stream_sync"), Truth::kNo);
  EXPECT_EQ(BuffersText(llvmpipe.pixel_formats.value().at(0).buffers),
            "color 32, alpha 2, double-buffered");
}

TEST(Eglinfo, AddsTheExtensionsOfEachDevice) {
  const Snapshot snapshot = Imported(SampleText("eglinfo-9.txt"));
  for (const RendererFacts& renderer : snapshot.renderers) {
    EXPECT_EQ(HasExtension(PlatformExtensionsOf(renderer), "EGL_MESA_device_software"),
              Truth::kYes);
  }
}

TEST(Eglinfo, OldOneKnowsNoContext) {
  const RendererFacts renderer = OnlyRenderer(SampleText("eglinfo-8.txt"));
  EXPECT_EQ(renderer.name, "swrast");
  EXPECT_TRUE(renderer.contexts.empty());
  EXPECT_EQ(renderer.pixel_formats.value().size(), 35U);
}

TEST(Eglinfo, ShowsAFailureOnlyWhereItCouldHideAGpu) {
  const std::string failed =
      "Device #2:\n\nPlatform Device platform:\neglinfo: eglInitialize failed\n";
  const std::string cpus = SampleText("eglinfo-9.txt");
  EXPECT_TRUE(Imported(cpus + failed).renderers.at(2).failed_to_start);
  EXPECT_TRUE(OnlyRenderer("X11 platform:\neglinfo: eglInitialize failed\n").failed_to_start);
  const std::string gpu = ReplaceAll(cpus, "softpipe", "V3D");
  EXPECT_EQ(Imported(gpu + failed).renderers.size(), 2U);
}

TEST(Wflinfo, RunsOnOneRendererAddUp) {
  const std::string text = ReplaceAll(SampleText("wflinfo.txt"), ": glx", ": x11_egl");
  const RendererFacts renderer = OnlyRenderer(text + SampleText("wflinfo.json"));
  EXPECT_EQ(renderer.window_system, "EGL");
  EXPECT_EQ(HasExtension(ContextIn(renderer, kCompat), "GL_OES_texture_3D"), Truth::kNo);
  EXPECT_EQ(HasExtension(ContextIn(renderer, kEs), "GL_OES_texture_3D"), Truth::kYes);
}

TEST(Wflinfo, ReadsJsonThatJqHasSortedAndPacked) {
  const RendererFacts renderer = OnlyRenderer(
      R"({"OpenGL":{"renderer string":"a }","version string":"2.1"},"waffle":{"platform":"cgl"}})");
  EXPECT_EQ(renderer.window_system, "CGL");
  EXPECT_EQ(RendererString(renderer, kRendererQuery), "a }");
}

TEST(Wflinfo, TellsTheProfile) {
  const std::string head = "Waffle platform: wgl\nOpenGL version string: ";
  const std::pair<std::string, ContextKind> cases[] = {
      {head + "4.6.0 NVIDIA 470.86\nOpenGL extensions: GL_ARB_compatibility\n", kCompat},
      {head + "4.6.0 NVIDIA 470.86\nOpenGL extensions: GL_KHR_debug\n", kCore},
      {head + "4.6.0 NVIDIA 470.86\n", kCore},
      {head + "2.1 ATI-4.14.1\n", kCompat},
      {"OpenGL version string: OpenGL ES 3.2 Mesa 22.3.6\n", kEs},
      {"OpenGL version string: 4.5 (Core Profile) Mesa 22.3.6\n", kCore}};
  for (const auto& [text, kind] : cases)
    EXPECT_EQ(OnlyRenderer(text).contexts.at(0).kind, kind) << text;
}

TEST(GlCapsViewer, ReadsStringsListsAndLimits) {
  const RendererFacts renderer = OnlyRenderer(SampleText("glcapsviewer.xml"));
  const ContextFacts context = ContextIn(renderer, kCompat);
  EXPECT_EQ(renderer.name, "softpipe");
  EXPECT_EQ(HasExtension(PlatformExtensionsOf(renderer), "GLX_ARB_create_context"), Truth::kYes);
  EXPECT_EQ(ExtensionsOf(context)->names.Names().size(), 5U);
  EXPECT_EQ(LimitIn(context, "GL_MAX_VIEWPORT_DIMS"), "[16384, 16384]");
  EXPECT_EQ(LimitIn(context, "GL_MAX_ELEMENT_INDEX"), "4294967295");
  EXPECT_EQ(LimitIn(context, "GL_MIN_FRAGMENT_INTERPOLATION_OFFSET"), "-0.5");
  EXPECT_EQ(LimitIn(context, "GL_MAX_COMPUTE_WORK_GROUP_SIZE"), "unknown") << "its query failed";
}

TEST(GlCapsViewer, PassesOverTheLimitThatItAsksForWrongly) {
  const std::string name = "GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS";
  const std::string text = ReplaceAll(SampleText("glcapsviewer.xml"), "GL_MAX_ELEMENT_INDEX", name);
  EXPECT_EQ(LimitIn(ContextIn(OnlyRenderer(text), kCompat), name), "unknown");
  EXPECT_TRUE(HasNote(Imported(text), "wrong enum"));
}

TEST(NotADump, IsRefusedWithItsCause) {
  std::string many;
  for (int i = 0; i < 300; ++i) many += "OpenGL renderer string: GPU " + std::to_string(i) + '\n';
  const std::pair<std::string, std::string> cases[] = {
      {"", "the input is empty"},
      {"Error: unable to open display\n", "glxinfo, eglinfo"},
      {"{\"name\": \"a package\"}", "glxinfo, eglinfo"},
      {"{\"format\": 1, \"rend", "cut short"},
      {"\nname of display: :0\n", "dump:2: error: this starts like the output of glxinfo"},
      {SampleText("wflinfo.json").substr(0, 400), "cut short"},
      {SampleText("glcapsviewer.xml").substr(0, 400), "cut short"},
      {"x\n<implementationinfo>\n<a></b>\n</implementationinfo>", "dump:3: error"},
      {many, "limit of 256 renderers"},
      {std::string(1'000'001, '\n'), "limit of 1000000 lines"}};
  for (const auto& [text, message] : cases) {
    EXPECT_TRUE(Contains(ErrorOf(text), message)) << ErrorOf(text);
  }
}

}  // namespace
}  // namespace glgate
