// An application that refuses a driver it cannot run on, and adapts to one that it can.
#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <glgate/glgate.h>

#include <algorithm>
#include <cstdio>

namespace {

constexpr char kNeeded[] = R"(
name: viewer
context: gl-core
version: 3.3
limits:
  GL_MAX_SAMPLES: 4
  GL_DEPTH_BITS: 24
)";

constexpr char kOptional[] = R"(
features:
  reversed_depth: [GL_ARB_clip_control, gl 4.5]
)";

// Call this at start-up, and again whenever the context is made anew or moves to another renderer.
bool ChooseSettings() {
  const auto capabilities = glgate::Capabilities::Read(glfwGetProcAddress);
  const auto needed = glgate::Requirements::Parse(kNeeded, "viewer.yaml").Check(capabilities);
  if (!needed.met()) {
    std::fputs(needed.Text().c_str(), stderr);
    return false;
  }
  const auto optional = glgate::Requirements::Parse(kOptional).Check(capabilities);
  const double atlas = std::min(8192.0, capabilities.GetLimit("GL_MAX_TEXTURE_SIZE").value_or(0));
  std::printf("renderer: %s\n", capabilities.renderer().c_str());
  std::printf("shadow atlas: %.0f\n", atlas);
  std::printf("compute culling: %d\n", capabilities.HasGl(4, 3));
  std::printf("debug output: %d\n", capabilities.HasExtension("GL_KHR_debug"));
  std::printf("reversed depth: %d\n", optional.HasFeature("reversed_depth"));
  return true;
}

}  // namespace

int main() {
  glfwInit();
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 2);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
  glfwMakeContextCurrent(glfwCreateWindow(64, 64, "viewer", nullptr, nullptr));

  int code = 2;
  try {
    code = ChooseSettings() ? 0 : 1;
  } catch (const glgate::Error& error) {
    std::fprintf(stderr, "%s\n", error.what());
  }
  glfwTerminate();
  return code;
}
