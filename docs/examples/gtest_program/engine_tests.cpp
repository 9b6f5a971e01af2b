// A team's own GoogleTest program, with glgate's tests among its own.
#include <glgate/gtest.h>

#include <cstdio>

namespace {

TEST(Multisampling, WindowHasFourSamples) {
  const glgate::TestContext context(
      glgate::Requirements::Parse("{context: gl-core, framebuffer: {samples: 4}}"));
  GLGATE_REQUIRE(context.assessment());

  // A real program hands context.FindFunction to its loader, such as glad.
  const auto get =
      reinterpret_cast<void (*)(unsigned, int*)>(context.FindFunction("glGetIntegerv"));
  constexpr unsigned kGlSamples = 0x80A9;
  int samples = 0;
  get(kGlSamples, &samples);
  EXPECT_GE(samples, 4);
}

}  // namespace

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  try {
    glgate::RegisterGateTests(
        glgate::GateSetup().AddExpectation("baseline").AddExpectation("engine.yaml"));
  } catch (const glgate::Error& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
  return RUN_ALL_TESTS();
}
