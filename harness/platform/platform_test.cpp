// What needs no driver. The platforms themselves are tested on real ones, in tools/testing/e2e.
#include <gtest/gtest.h>

#include "base/cleanup.h"
#include "platform/create_context_arb.h"
#include "platform/highest_context.h"
#include "platform/system_library.h"
#include "platform/wgl/wgl_address.h"

namespace glgate {
namespace {

TEST(WglAddress, FallsBackToTheDllForEveryFalsePointer) {
  int in_driver = 0;
  int in_dll = 0;
  for (const std::intptr_t failure : {0, 1, 2, 3, -1}) {
    EXPECT_EQ(WglAddress(reinterpret_cast<void*>(failure), &in_dll), &in_dll) << failure;
    EXPECT_EQ(WglAddress(reinterpret_cast<void*>(failure), nullptr), nullptr) << failure;
  }
  EXPECT_EQ(WglAddress(&in_driver, &in_dll), &in_driver);
}

TEST(ArbContextAttributes, AsksForAProfileOnlyWithItsExtension) {
  const ExtensionSet profiles = ExtensionSet::Parse("WGL_ARB_create_context_profile");
  const ContextRequest core{ContextKind::kGlCore, {4, 1}};
  EXPECT_EQ(ArbContextAttributes("WGL", profiles, core),
            (std::vector{0x2091, 4, 0x2092, 1, 0x9126, 1, 0}));
  EXPECT_THROW(ArbContextAttributes("WGL", {}, core), Unavailable);
  EXPECT_THROW(ArbContextAttributes("WGL", profiles, {ContextKind::kGles, {2, 0}}), Unavailable);
  EXPECT_TRUE(ArbContextAttributes("WGL", {}, {ContextKind::kGlCompat, {1, 0}}).empty());
}

TEST(SystemLibrary, OnlyAUsualLibraryCountsAsMissing) {
  EXPECT_THROW(SystemLibrary({"libglgate-none.so"}), LibraryMissing);
  try {
    const SystemLibrary library({"libglgate-none.so"}, "libglgate-chosen.so");
    FAIL() << "opened a library that does not exist";
  } catch (const Unavailable& error) {
    EXPECT_EQ(dynamic_cast<const LibraryMissing*>(&error), nullptr);
    EXPECT_NE(std::string(error.what()).find("libglgate-chosen.so"), std::string::npos);
  }
}

TEST(Cleanup, ReleasesLastFirst) {
  std::string order;
  {
    Cleanup cleanup;
    for (const char name : {'a', 'b', 'c'}) cleanup.Add([&order, name] { order += name; });
  }
  EXPECT_EQ(order, "cba");
}

// Gives exactly the version that is asked for, up to its best.
struct ExactDevice : Device {
  RendererFacts Describe() override { return {}; }
  std::unique_ptr<Context> CreateContext(const ContextRequest& request) override {
    if (request.version > best) throw Unavailable("no " + VersionText(request.version));
    given = request.version;
    return nullptr;
  }

  Version best;
  Version given;
};

TEST(HighestContext, FindsTheBestVersionOrSaysWhyTheOldestFailed) {
  ExactDevice device;
  device.best = {4, 2};
  CreateHighestContext(device, ContextKind::kGlCore, std::nullopt);
  EXPECT_EQ(device.given, device.best);
  device.best = {2, 1};
  try {
    CreateHighestContext(device, ContextKind::kGlCore, std::nullopt);
    FAIL() << "a core context from OpenGL 2.1";
  } catch (const Unavailable& error) {
    EXPECT_STREQ(error.what(), "no 3.2");
  }
}

}  // namespace
}  // namespace glgate
