// Output as people paste it: marked up, mixed with prose, and from several commands.
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "io/dumps/merge.h"
#include "io/dumps/samples.h"
#include "model/renderer_identity.h"

namespace glgate {
namespace {

constexpr char kPickedLines[] = "OpenGL renderer string: Acme\nOpenGL version string: 2.1 Acme\n";

Truth CompatHas(const std::string& text, std::string_view name) {
  return HasExtension(ContextIn(OnlyRenderer(text), kCompat), name);
}

TEST(Pasted, AVersionOfAnotherDriverJoinsNoEarlierGpu) {
  const std::string mali = "OpenGL renderer string: Mali-400\n";
  const std::string mesa = "OpenGL version string: 2.1 Mesa 21.0.4\n\nOn my other PC:\n\n";
  for (const std::string& later :
       {mesa + "OpenGL core profile version string: 4.6.0 NVIDIA 535.54\n",
        mesa + "OpenGL ES profile version string: OpenGL ES 3.2 Mesa 24.0.1\n",
        std::string(
            "$ prime-run glxinfo | grep version\nOpenGL version string: 4.6.0 NVIDIA 535.54\n")}) {
    EXPECT_EQ(Imported(mali + later).renderers.size(), 2U) << later;
  }
}

TEST(Pasted, AnAmdGpuCountsOnceThoughAngleShortensItsName) {
  EXPECT_TRUE(IsSameGpuName("AMD Radeon RX 6600 (radeonsi, navi23, LLVM 15.0.7, DRM 3.49, 6.2.0)",
                            "AMD Radeon RX 6600 (radeonsi navi23 LLVM 15.0.7)"));
  EXPECT_FALSE(IsSameGpuName("AMD CAYMAN (DRM 2.50.0)", "AMD TURKS (DRM 2.50.0)"));
}

TEST(Pasted, AnOverrideInThePromptGetsANote) {
  EXPECT_TRUE(
      HasNote(Imported(std::string("$ MESA_GL_VERSION_OVERRIDE=4.6 glxinfo\n") + kPickedLines),
              "makes Mesa report"));
}

TEST(Pasted, GivesTheSameFactsAsClean) {
  std::vector<std::string> names = {"eglinfo-8.txt", "eglinfo-9.txt"};
  names.insert(names.end(), std::begin(kSamplesOfOneRenderer), std::end(kSamplesOfOneRenderer));
  for (const std::string& name : names) {
    const std::string clean = SampleText(name);
    const auto each_line = [&clean](const std::string& prefix) {
      return prefix + ReplaceAll(clean, "\n", '\n' + prefix);
    };
    std::vector<std::string> forms = {
        "OpenGL version: too old, on my platform:\n\n$ tool\n" + clean + "$ \n",
        "It crashes.\n```text\n" + clean + "```\nAny {idea}?\n",
        "<details><summary>Output</summary>\n<pre>" + clean + "</pre></details>\n",
        "[code]" + clean + "[/code]\n",
        each_line("    "),
        each_line("\t"),
        each_line("> > "),
        each_line(">>"),
        each_line("#7 0.312 "),
        each_line("gpu-1  | "),
        ReplaceAll(clean, " ", "\xC2\xA0"),
        ReplaceAll(clean, "_", "\\_"),
        ReplaceAll(clean, "\n", "<br>"),
        ReplaceAll(clean, "OpenGL", "**OpenGL**"),
        ReplaceAll(clean, "OpenGL", "\x1B[01;31m\x1B[KOpenGL\x1B[m"),
        each_line("libGL error: MESA-LOADER: failed to open iris\n"),
        ReplaceAll(clean, "\n", "\n\n"),
        clean + clean};
    for (const char* stamp :
         {"2025-01-01T00:00:00.0000000Z ", "[12:00:01] ", "[  12.345] [INFO] ",
          "test\tRun it\t2025-01-01T00:00:00.1Z ",
          "Jan 02 03:04:05 box app[77]: ", "01-02 03:04:05.678  12  34 I app: "}) {
      if (name != "kodi.txt") forms.push_back(each_line(stamp));
    }
    const Snapshot expected = Imported(clean);
    for (const std::string& form : forms) {
      EXPECT_TRUE(ImportDump(form, "dump").value_or(Snapshot()).renderers == expected.renderers)
          << name << ", form " << &form - forms.data();
    }
  }
}

TEST(Pasted, LetsNoLaterLineJoinAList) {
  for (const char* later :
       {"\nThe game stops with:\n\nGL_ARB_sync not supported\n", "GL_ARB_sync not supported\n",
        "\nGL_ARB_sync\n", "Error: missing extension\nGL_ARB_sync\n", "$ game\nGL_ARB_sync\n",
        "```\nGL_ARB_sync\n", "- GL_ARB_sync\n", " GL_EXT_abgr, GL_EXT_bgra\nGL_ARB_sync\n",
        " GL_EXT_abgr,\n[...]\n GL_ARB_sync, GL_EXT_bgra\n"}) {
    const std::string text = std::string(kPickedLines) + "OpenGL extensions:\n" + later;
    EXPECT_EQ(CompatHas(text, "GL_ARB_sync"), Truth::kUnknown) << later;
    EXPECT_TRUE(later[0] == '-' || HasNote(Imported(text), "passed over \"GL_ARB_sync")) << later;
  }
  EXPECT_EQ(CompatHas(SampleText("wflinfo.txt") + "GL_NV_fence\n", "GL_NV_fence"), Truth::kNo);
}

TEST(Pasted, LetsNoLaterLineBecomeALimit) {
  const std::string text = std::string(kPickedLines) + "We need:\nGL_MAX_TEXTURE_SIZE = 16384\n";
  EXPECT_EQ(LimitIn(ContextIn(OnlyRenderer(text), kCompat), "GL_MAX_TEXTURE_SIZE"), "unknown");
  EXPECT_TRUE(HasNote(Imported(text), "dump:4: passed over \"GL_MAX_TEXTURE_SIZE = 16384\""));
}

TEST(Pasted, EndsAListAtTheNextHeadingOfItsRun) {
  const std::string text = ReplaceAll(SampleText("glxinfo-l.txt"), "\n\n", "\n");
  EXPECT_TRUE(Imported(text).renderers == Imported(SampleText("glxinfo-l.txt")).renderers);
  EXPECT_EQ(CompatHas("$ glxinfo -l | grep -v x\n" + text, "GL_NV_fence"), Truth::kUnknown);
  EXPECT_EQ(CompatHas("$ lspci | grep VGA\n00:02.0 VGA\n" + text, "GL_NV_fence"), Truth::kNo);
}

TEST(Pasted, GivesNoContextTheMatchesThatGrepFoundInAnother) {
  const std::string text =
      "$ glxinfo | grep -E 'core profile|multitexture'\nOpenGL core profile version string: 4.5\n"
      "OpenGL core profile extensions:\n    GL_ARB_multisample, GL_ARB_multitexture,\n";
  EXPECT_EQ(HasExtension(ContextIn(OnlyRenderer(text), kCore), "GL_ARB_multitexture"),
            Truth::kUnknown);
  EXPECT_TRUE(HasNote(Imported(text), "some names may be that context's"));
}

TEST(Pasted, JoinsALineThatATerminalWrapped) {
  const std::string clean = SampleText("wflinfo.txt");
  std::string wrapped = clean.substr(0, clean.find("OpenGL extensions:"));
  for (std::size_t at = wrapped.size(); at < clean.size(); at += 80) {
    wrapped += clean.substr(at, 80) + '\n';
  }
  EXPECT_TRUE(Imported(wrapped).renderers == Imported(clean).renderers);
}

TEST(Pasted, CountsOneGpuOnceForAllTools) {
  std::string text;
  for (const char* name : kSamplesOfOneRenderer) {
    if (Contains(SampleText(name), "llvmpipe")) text += SampleText(name);
  }
  const RendererFacts renderer = OnlyRenderer(text + SampleText("eglinfo-8.txt"));
  EXPECT_EQ(renderer.contexts.size(), 3U);
  EXPECT_FALSE(ContextIn(renderer, kCompat).is_lower_bound);
  EXPECT_TRUE(ContextIn(renderer, kCore).is_lower_bound);
  for (const char* name : {"GLX_ARB_create_context", "EGL_KHR_fence_sync"}) {
    EXPECT_EQ(HasExtension(PlatformExtensionsOf(renderer), name), Truth::kYes) << name;
  }
  EXPECT_EQ(renderer.window_system, "EGL+GLX");
}

TEST(Pasted, KeepsDifferentDriversApart) {
  const std::string brief = SampleText("glxinfo-B.txt");
  const Snapshot snapshot =
      Imported(brief + "After the update:\n" + ReplaceAll(brief, "22.3.6", "23.1.0") +
               SampleText("wflinfo.json") + SampleText("glxgears.txt"));
  ASSERT_EQ(snapshot.renderers.size(), 3U);
  EXPECT_EQ(snapshot.renderers[0].window_system, "GLX+EGL");
  EXPECT_EQ(snapshot.renderers[1].name, "softpipe_2");
  EXPECT_EQ(snapshot.renderers[2].name, "llvmpipe");
}

TEST(Pasted, LeavesUnknownWhatTwoWindowSystemsDisagreeOn) {
  const std::string glx = SampleText("wflinfo.txt");
  const std::string text = glx + ReplaceAll(ReplaceAll(glx, ": glx", ": gbm"), " GL_KHR_debug", "");
  EXPECT_EQ(CompatHas(text, "GL_KHR_debug"), Truth::kUnknown);
  EXPECT_EQ(CompatHas(text, "GL_ARB_sync"), Truth::kYes);
  EXPECT_TRUE(HasNote(Imported(text), "disagree"));
}

TEST(Pasted, TakesPickedLinesAsTheyAre) {
  const std::string line = "OpenGL version string: 3.3 (Compatibility Profile) Mesa 22.3.6";
  EXPECT_EQ(VersionOf(ContextIn(OnlyRenderer(line), ContextKind::kGl)), (Version{3, 3}));
  EXPECT_EQ(OnlyRenderer(line).lists_all_contexts, Truth::kNo);
  EXPECT_EQ(OnlyRenderer(line).window_system, "") << "visualinfo prints the same line on Windows";
  EXPECT_EQ(IsAccelerated(OnlyRenderer("`OpenGL renderer string: softpipe`\n")), Truth::kNo);
  EXPECT_EQ(OnlyRenderer(line + '\n' + SampleText("glxinfo-B.txt")).name, "softpipe");
}

TEST(Pasted, JoinsTheOutputOfSeparateGreps) {
  const RendererFacts renderer = OnlyRenderer(
      "$ glxinfo | grep renderer\nOpenGL renderer string: Acme\n"
      "me@box:~$ glxinfo | grep 'core profile version'\nOpenGL core profile version string: 4.5\n");
  EXPECT_EQ(*FindString(ContextIn(renderer, kCore), kRendererQuery), "Acme");
}

TEST(Pasted, KeepsEachRendererThatGrepFoundInEglinfo) {
  const Snapshot snapshot = Imported(
      "OpenGL ES profile renderer: Acme\nOpenGL ES profile renderer: Acme\n"
      "OpenGL core profile renderer: llvmpipe\nOpenGL ES profile renderer: llvmpipe\n");
  ASSERT_EQ(snapshot.renderers.size(), 2U);
  EXPECT_EQ(snapshot.renderers[0].name, "acme");
  EXPECT_FALSE(snapshot.renderers[0].is_fallback);
  EXPECT_TRUE(snapshot.renderers[1].is_fallback);
}

TEST(Pasted, KeepsTheCpuThatAnotherToolDrewWith) {
  const std::string eglinfo = ReplaceAll(SampleText("eglinfo-9.txt"), "softpipe", "Acme");
  EXPECT_TRUE(Imported(eglinfo).renderers.back().is_fallback);
  EXPECT_FALSE(Imported(eglinfo + SampleText("glxgears.txt")).renderers.back().is_fallback);
}

TEST(Pasted, SaysNothingOfAWholeDump) {
  EXPECT_EQ(Imported(SampleText("glxinfo-l.txt")).notes, std::vector<std::string>());
  EXPECT_EQ(Imported(SampleText("glxinfo-v-s.txt")).notes, std::vector<std::string>());
}

}  // namespace
}  // namespace glgate
