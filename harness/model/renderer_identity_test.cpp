#include "model/renderer_identity.h"

#include <gtest/gtest.h>

#include "base/unique_names.h"
#include "model/shared_table_for_test.h"

namespace glgate {
namespace {

TEST(RendererName, SurvivesADriverUpdate) {
  const std::tuple<const char*, const char*, const char*> cases[] = {
      {"llvmpipe", "Gallium 0.4 on llvmpipe (LLVM 3.9, 128 bits)",
       "llvmpipe (LLVM 19.1.7, 256 bits)"},
      {"amd_radeon_rx_6600", "AMD Radeon RX 6600 (navi23, LLVM 15.0.6, DRM 3.49)",
       "AMD Radeon RX 6600 (radeonsi, navi23, ACO, DRM 3.61)"},
      {"intel_uhd_graphics_620", "Mesa DRI Intel(R) UHD Graphics 620 (Kabylake GT2)",
       "Mesa Intel(R) UHD Graphics 620 (KBL GT2)"},
      {"zink", "zink (llvmpipe (LLVM 15.0.6, 256 bits))", "zink Vulkan 1.3(llvmpipe)"}};
  for (const auto& [name, before, after] : cases) {
    EXPECT_EQ(RendererName(before), name);
    EXPECT_EQ(RendererName(after), name);
  }
  EXPECT_EQ(RendererName("\xFF?"), "renderer");
}

TEST(UniqueNames, NeverRepeat) {
  UniqueNames names;
  std::vector<std::string> taken;
  for (const char* name : {"a", "a_2", "a", "a_2"}) taken.push_back(names.Take(name));
  EXPECT_EQ(taken, (std::vector<std::string>{"a", "a_2", "a_3", "a_2_2"}));
}

TEST(SoftwareRenderers, AreKnownInsideWrappersAndNotByLlvmAlone) {
  for (const char* name : {"softpipe", "virgl (LLVMPIPE (LLVM 15.0.6, 256 bits))", "GDI Generic",
                           "ANGLE (Google, Vulkan 1.3.0 (SwiftShader Device (Subzero)))",
                           "D3D12 (Microsoft Basic Render Driver)", "Apple Software Renderer"}) {
    EXPECT_TRUE(NamesSoftwareRenderer(name)) << name;
  }
  for (const char* name :
       {"AMD Radeon RX 6600 (navi23, LLVM 15.0.6)", "SVGA3D; build: RELEASE; LLVM;",
        "D3D12 (NVIDIA GeForce RTX 3060)", "virgl"}) {
    EXPECT_FALSE(NamesSoftwareRenderer(name)) << name;
  }
}

TEST(Acceleration, NeedsEverySourceToAgree) {
  const ContextFacts gpu{.values = {{&kRendererQuery, {"Radeon"}}}};
  ContextFacts fell_off = gpu;
  Record(fell_off.values, kGpuQuery, false);
  EXPECT_EQ(AccelerationOf({}, gpu).accelerated, Truth::kYes);
  EXPECT_EQ(AccelerationOf({.accelerated = false}, gpu).accelerated, Truth::kNo);
  EXPECT_EQ(AccelerationOf({.accelerated = true}, fell_off).accelerated, Truth::kNo);
  EXPECT_EQ(AccelerationOf({.accelerated = true}, {.values = {{&kRendererQuery, {"llvmpipe"}}}})
                .accelerated,
            Truth::kNo);
  EXPECT_EQ(AccelerationOf({}, {}).accelerated, Truth::kUnknown);
}

TEST(RealDrivers, EverySoftwareRendererIsKnown) {
  const auto rows = SharedTable("renderers.tsv");
  if (rows.empty()) GTEST_SKIP() << kNoSharedData;
  for (const auto& row : rows) EXPECT_EQ(NamesSoftwareRenderer(row[1]), row[2] == "yes") << row[1];
}

}  // namespace
}  // namespace glgate
