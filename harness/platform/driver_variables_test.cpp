#include "platform/driver_variables.h"

#include <gtest/gtest.h>

namespace glgate {
namespace {

constexpr char kGallium[] = "GALLIUM_DRIVER";
constexpr char kLoader[] = "MESA_LOADER_DRIVER_OVERRIDE";
constexpr char kLlvmpipe[] = "llvmpipe (LLVM 15.0.6, 256 bits)";
constexpr char kIris[] = "Mesa Intel(R) UHD Graphics 620 (KBL GT2)";
constexpr char kZink[] = "zink Vulkan 1.3(llvmpipe (LLVM 15.0.6, 256 bits) (MESA_LLVMPIPE))";

TEST(DriverVariables, AreIgnoredOnlyIfTheRendererContradictsThem) {
  const struct {
    Variables variables;
    const char* gl_renderer;
    const char* ignored;
  } rows[] = {
      {{{kGallium, "llvmpipe"}}, kLlvmpipe, ""},
      {{{kGallium, "llvmpipe"}}, "ANGLE (Mesa, llvmpipe, OpenGL 4.5)", ""},
      {{{kGallium, "llvmpipe"}}, kIris, kGallium},
      {{{kGallium, "llvmpipe"}}, kZink, kGallium},
      {{{kGallium, "softpipe"}}, kLlvmpipe, kGallium},
      {{{kGallium, "virpipe"}}, "virgl (LLVMPIPE (LLVM 15.0.6, 256 bits))", ""},
      {{{kGallium, "d3d12"}}, "D3D12 (NVIDIA GeForce RTX 3060)", ""},
      {{{kGallium, ""}}, kIris, ""},
      {{{kGallium, "softpipe"}}, "", ""},
      {{{kLoader, "zink"}}, kZink, ""},
      {{{kLoader, "zink"}}, kIris, kLoader},
      {{{kLoader, "iris"}}, kIris, ""},
      {{{kLoader, "iris"}}, kLlvmpipe, kLoader},
      {{{kLoader, "iris"}, {kGallium, "llvmpipe"}}, kIris, ""},
      {{{kLoader, "kms_swrast"}, {kGallium, "softpipe"}}, kLlvmpipe, kGallium},
      {{{kAlwaysSoftware, "True"}}, "NVIDIA GeForce GTX 1080/PCIe/SSE2", kAlwaysSoftware},
      {{{kAlwaysSoftware, "0"}}, kIris, ""},
      {{{kAlwaysSoftware, "1"}}, "zink (Radeon RX 580)", ""},
      {{{"DRI_PRIME", "1"}}, kIris, "DRI_PRIME"},
      {{{"DRI_PRIME", "0"}}, kIris, ""},
      {{{"__NV_PRIME_RENDER_OFFLOAD", "1"}}, kIris, "__NV_PRIME_RENDER_OFFLOAD"},
      {{{"__GLX_VENDOR_LIBRARY_NAME", "nvidia"}}, kIris, "__GLX_VENDOR_LIBRARY_NAME"},
      {{{"__NV_PRIME_RENDER_OFFLOAD", "1"}}, "NVIDIA GeForce GTX 1080/PCIe/SSE2", ""},
  };
  for (const auto& [variables, gl_renderer, ignored] : rows) {
    std::string found;
    for (const auto& entry : IgnoredDriverChoices(variables, "egl", gl_renderer)) {
      found += entry.first;
    }
    EXPECT_EQ(found, ignored) << testing::PrintToString(variables) << " on " << gl_renderer;
  }
  EXPECT_TRUE(IgnoredDriverChoices({{"DRI_PRIME", "1"}}, "glx", kIris).empty());
}

TEST(DriverVariables, ADriverThatMayUseAGpuIsNoRequestForSoftware) {
  EXPECT_TRUE(AsksForSoftware({{kAlwaysSoftware, "yes"}}));
  EXPECT_TRUE(AsksForSoftware({{kGallium, "softpipe"}}));
  EXPECT_TRUE(AsksForSoftware({{kLoader, "swrast"}}));
  EXPECT_FALSE(AsksForSoftware({{kAlwaysSoftware, "false"}, {kGallium, "zink"}}));
  EXPECT_FALSE(AsksForSoftware({{kGallium, "virpipe"}}));
}

}  // namespace
}  // namespace glgate
