// The importers of tools and applications that describe one context.
#include <gtest/gtest.h>

#include <string>

#include "base/diagnostic.h"
#include "io/dumps/samples.h"

namespace glgate {
namespace {

constexpr char kLlvmpipe[] = "llvmpipe (LLVM 15.0.6, 256 bits)";

TEST(OneContext, IsReadFromEachSample) {
  const struct {
    const char* name;
    ContextKind kind;
    bool is_lower_bound;
    Truth has_debug;  // llvmpipe has GL_KHR_debug
    Truth has_fence;  // and lacks GL_NV_fence
    const char* window_system;
  } samples[] = {
      {"blender.txt", kCore, true, Truth::kYes, Truth::kUnknown, ""},
      {"chrome.txt", kCore, true, Truth::kUnknown, Truth::kUnknown, ""},
      {"es2_info.txt", kEs, false, Truth::kYes, Truth::kNo, "EGL"},
      {"firefox.json", kCore, true, Truth::kYes, Truth::kUnknown, "EGL"},
      {"firefox.txt", kCore, true, Truth::kYes, Truth::kUnknown, "EGL"},
      {"glewinfo.txt", kCompat, false, Truth::kYes, Truth::kNo, "GLX"},
      {"glmark2-es2.txt", kEs, false, Truth::kUnknown, Truth::kUnknown, ""},
      {"glxgears.txt", kCompat, true, Truth::kYes, Truth::kUnknown, ""},
      {"kmscube.txt", kEs, false, Truth::kYes, Truth::kNo, "EGL"},
      {"kodi.txt", kCompat, true, Truth::kYes, Truth::kUnknown, ""},
      {"kwin.txt", kCompat, true, Truth::kUnknown, Truth::kUnknown, "GLX"},
      {"surfaceflinger.txt", kEs, false, Truth::kYes, Truth::kNo, "EGL"},
      {"visualinfo.txt", kCompat, false, Truth::kYes, Truth::kNo, "GLX"},
  };
  for (const auto& sample : samples) {
    SCOPED_TRACE(sample.name);
    const RendererFacts renderer = OnlyRenderer(SampleText(sample.name));
    ASSERT_EQ(renderer.contexts.size(), 1U);
    const ContextFacts context = ContextIn(renderer, sample.kind);
    EXPECT_EQ(renderer.name, "llvmpipe");
    EXPECT_EQ(RendererString(renderer, kVendorQuery), "Mesa/X.org");
    EXPECT_EQ(VersionOf(context), (sample.kind == kEs ? Version{3, 2} : Version{4, 5}));
    EXPECT_EQ(context.is_lower_bound, sample.is_lower_bound);
    EXPECT_EQ(HasExtension(context, "GL_KHR_debug"), sample.has_debug);
    EXPECT_EQ(HasExtension(context, "GL_NV_fence"), sample.has_fence);
    EXPECT_EQ(renderer.window_system, sample.window_system);
    EXPECT_EQ(renderer.lists_all_contexts, Truth::kNo);
    EXPECT_FALSE(HasNote(Imported(SampleText(sample.name)), "passed over"));
  }
}

TEST(OneContext, BelowTheHighestVersionAnApplicationProvesNoAbsence) {
  const ContextFacts context =
      ContextIn(OnlyRenderer(ReplaceAll(SampleText("kmscube.txt"), "ES 3.2", "ES 3.1")), kEs);
  EXPECT_TRUE(context.is_lower_bound);
  EXPECT_EQ(HasExtension(context, "GL_NV_fence"), Truth::kUnknown);
}

TEST(OneContext, AVersionThatAToolAskedForIsALowerBoundExceptOnMesa) {
  const std::string head = "Waffle platform: glx\nOpenGL version string: ";
  EXPECT_TRUE(OnlyRenderer(head + "3.2.0 NVIDIA 470.86\n").contexts.at(0).is_lower_bound);
  EXPECT_FALSE(
      OnlyRenderer(head + "3.3 (Core Profile) Mesa 22.3.6\n").contexts.at(0).is_lower_bound);
}

TEST(OneContext, ARendererStringAloneTellsNoApi) {
  EXPECT_TRUE(OnlyRenderer("GL_RENDERER: Mali-G52\n").contexts.empty());
  EXPECT_EQ(OnlyRenderer("GL_RENDERER   = Acme\n").contexts.at(0).kind, kCompat) << "glxgears";
}

TEST(OneContext, IsNotFoundInProseOrSourceCode) {
  for (const char* text :
       {"GL_RENDERER = 0x1F01\n", "GL_VENDOR and\nGL_RENDERER are strings.\n", "renderer: 'Acme'\n",
        "renderer: \"Acme\"\nversion: \"3.3\"\n", "WebGL version: 2.0\n", "GLES: not supported\n",
        "Running on a laptop from work\n", "OpenGL version 3.3 is supported\n"}) {
    EXPECT_FALSE(ImportDump(text, "dump")) << text;
  }
}

TEST(LabelledStrings, KeepTwoProgramsApart) {
  const RendererFacts renderer =
      OnlyRenderer(SampleText("glmark2-es2.txt") + SampleText("glxgears.txt"));
  EXPECT_EQ(ExtensionsOf(ContextIn(renderer, kEs)), nullptr);
  EXPECT_EQ(HasExtension(ContextIn(renderer, kCompat), "GL_ARB_multitexture"), Truth::kYes);
}

TEST(LabelledStrings, JoinKodisEglLinesToItsContext) {
  const std::string stamp = "20:21:05 T:1402  NOTICE: ";
  const RendererFacts renderer =
      OnlyRenderer(stamp + "EGL_EXTENSIONS = EGL_KHR_fence_sync EGL_KHR_wait_sync\n" + stamp +
                   "EGL_CLIENT_EXTENSIONS = EGL_EXT_platform_base\n" + stamp +
                   "  EGL_RED_SIZE: 8\n" + stamp + "GL_VERSION = OpenGL ES 2.0\n");
  EXPECT_EQ(HasExtension(PlatformExtensionsOf(renderer), "EGL_EXT_platform_base"), Truth::kYes);
  EXPECT_EQ(HasExtension(PlatformExtensionsOf(renderer), "EGL_KHR_image"), Truth::kNo);
}

TEST(Kwin, IsNoSecondDeviceAndNoUpperBound) {
  const std::string strings = "OpenGL vendor string: Acme\nOpenGL renderer string: Acme 1\n";
  for (const char* kwin :
       {"OpenGL version string: 3.1.0 Acme\nOpenGL platform interface: GLX\n",
        "OpenGL version string: 3.1.0 Acme\nDriver: Acme\nGPU class: Unknown\n"}) {
    EXPECT_TRUE(OnlyRenderer(strings + kwin).contexts.at(0).is_lower_bound);
    const std::string text = strings + "OpenGL version string: 4.6.0 Acme\n\n" + strings + kwin;
    EXPECT_EQ(VersionOf(ContextIn(OnlyRenderer(text), kCompat)), (Version{4, 6}));
    EXPECT_TRUE(HasNote(Imported(text), "only the higher one counts"));
  }
}

TEST(Glewinfo, TakesTheDriversListOverTheFunctionsThatWereFound) {
  const std::string text =
      SampleText("glewinfo.txt") + "GL_EXT_abgr:  OK [MISSING]\nGL_EXT_bgra:  MISSING [OK]\n";
  const ContextFacts context = ContextIn(OnlyRenderer(text), kCompat);
  EXPECT_EQ(HasExtension(context, "GL_EXT_abgr"), Truth::kNo);
  EXPECT_EQ(HasExtension(context, "GL_EXT_bgra"), Truth::kYes);
  EXPECT_EQ(HasExtension(context, "GL_EXT_texture"), Truth::kUnknown) << "it was not asked about";
}

TEST(Visualinfo, ReadsWglsListAndTable) {
  const std::string heading =
      "|  id | tp ac gd fm db sw st ms |  sz  r  g  b  a | bf th cl | ov |\n";
  const std::string head =
      "OpenGL version string: 4.6.0\nOpenGL extensions (GL_): \n  GL_ARB_sync.\n"
      "WGL extensions (WGL_): \n  WGL_ARB_create_context, WGL_EXT_swap_control.\n" +
      heading + "|  12 | wp fu  .  i  y  x  .  4 |  32  8  8  8  8 |  . 24  8 |  . |\n";
  const RendererFacts renderer = OnlyRenderer(head + heading);
  EXPECT_EQ(renderer.window_system, "WGL");
  EXPECT_EQ(HasExtension(PlatformExtensionsOf(renderer), "WGL_ARB_pixel_format"), Truth::kNo);
  EXPECT_EQ(renderer.pixel_formats, (std::vector<PixelFormat>{{12, {32, 8, 24, 8, 4, true}}}));
  EXPECT_FALSE(OnlyRenderer(head).pixel_formats);
}

TEST(Chrome, ReadsEveryWayOfCopyingItsTable) {
  for (const std::string between : {"\t", " ", "   : ", " | ", "\n"}) {
    const ContextFacts context = ContextIn(
        OnlyRenderer("GL_VENDOR" + between + "Acme\nGL_RENDERER" + between + "Acme 1\nGL_VERSION" +
                     between + "4.6 (Core Profile)\nGL_EXTENSIONS" + between +
                     "GL_ARB_sync GL_KHR_debug\n"),
        kCore);
    EXPECT_EQ(*FindString(context, kRendererQuery), "Acme 1") << between;
    EXPECT_EQ(HasExtension(context, "GL_KHR_debug"), Truth::kYes) << between;
    EXPECT_EQ(HasExtension(context, "GL_NV_fence"), Truth::kUnknown) << "Chrome may hide it";
  }
}

TEST(Angle, OnAnotherApiSaysNothingOfTheDriver) {
  const std::string angle = "ANGLE (Acme, Acme 1 Direct3D11 vs_5_0 ps_5_0, D3D11-31.0)";
  const std::string version = "OpenGL ES 3.0.0 (ANGLE 2.1.1)\n";
  for (const std::string& text :
       {"GL_RENDERER\t" + angle + "\nGL_VERSION\t" + version, "GL_VERSION: " + version,
        "WebGL 2 Driver Renderer: Google Inc. -- " + angle +
            "\nWebGL 2 Driver Version: " + version}) {
    EXPECT_TRUE(OnlyRenderer(text).contexts.empty()) << text;
    EXPECT_TRUE(HasNote(Imported(text), "ANGLE")) << text;
    EXPECT_EQ(OnlyRenderer(text + SampleText("visualinfo.txt")).name, "llvmpipe") << text;
  }
}

TEST(Firefox, ReadsBothContextsInAnyLanguage) {
  const RendererFacts renderer = OnlyRenderer(
      "Rendu du pilote WebGL 1\tAcme -- Acme 1\nVersion du pilote WebGL 1\t4.6.0 NVIDIA 535.1\n"
      "Extensions du pilote WebGL 1\tGL_ARB_compatibility GL_ARB_sync\n"
      "Extensions WebGL 1\tANGLE_instanced_arrays\n"
      "Rendu du pilote WebGL 2\tAcme -- Acme 1\nVersion du pilote WebGL 2\t3.2.0 NVIDIA 535.1\n");
  EXPECT_EQ(VersionOf(ContextIn(renderer, kCompat)), (Version{4, 6}));
  EXPECT_EQ(HasExtension(ContextIn(renderer, kCompat), "ANGLE_instanced_arrays"), Truth::kNo);
  EXPECT_TRUE(ContextIn(renderer, kCore).is_lower_bound);
}

TEST(Firefox, ReadsTheSameFromTextAndJson) {
  const RendererFacts text = OnlyRenderer(SampleText("firefox.txt"));
  EXPECT_TRUE(OnlyRenderer(SampleText("firefox.json")) == text);
  EXPECT_TRUE(OnlyRenderer(ReplaceAll(SampleText("firefox.json"), "\n", "")) == text);
}

TEST(SurfaceFlinger, SplitsItsStringsAtTheRightCommas) {
  const RendererFacts renderer = OnlyRenderer(
      "GLES: VMware, Inc., Translator (llvmpipe (LLVM 10, 128 bits)), OpenGL ES 3.0 V@1 (a, b)\n");
  EXPECT_EQ(RendererString(renderer, kVendorQuery), "VMware, Inc.");
  EXPECT_EQ(RendererString(renderer, kRendererQuery), "Translator (llvmpipe (LLVM 10, 128 bits))");
  EXPECT_EQ(RendererString(renderer, kVersionQuery), "OpenGL ES 3.0 V@1 (a, b)");
  EXPECT_EQ(RendererString(OnlyRenderer(SampleText("surfaceflinger.txt")), kRendererQuery),
            kLlvmpipe);
}

TEST(Blender, ReadsItsLimitsExceptTheStaleOne) {
  const ContextFacts context = ContextIn(OnlyRenderer(SampleText("blender.txt")), kCore);
  EXPECT_EQ(LimitIn(context, "GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS"), "192");
  EXPECT_EQ(LimitIn(context, "GL_MAX_VARYING_COMPONENTS"), "unknown");
}

TEST(Blender, OnMetalIsNoGlRenderer) {
  const std::string metal = ReplaceAll(SampleText("blender.txt"), "'OPENGL'", "'METAL'");
  EXPECT_THROW(Imported(metal), InputError);
  EXPECT_TRUE(HasNote(Imported(metal + SampleText("kwin.txt")), "did not use OpenGL"));
}

}  // namespace
}  // namespace glgate
