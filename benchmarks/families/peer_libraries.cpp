#include "benchmarks/families/peer_libraries.h"

#include "benchmarks/families/row.h"
#include "os/environment.h"
#include "os/library.h"

namespace glgate {
namespace {

// A library's file on each os::System.
using LibraryFiles = std::array<const char*, 3>;

constexpr char kOpenGlFramework[] = "/System/Library/Frameworks/OpenGL.framework/OpenGL";
constexpr LibraryFiles kGlFiles = {"opengl32.dll", kOpenGlFramework, "libGL.so.1"};
constexpr LibraryFiles kGluFiles = {"glu32.dll", kOpenGlFramework, "libGLU.so.1"};
constexpr LibraryFiles kEpoxyFiles = {"libepoxy-0.dll", "libepoxy.0.dylib", "libepoxy.so.0"};
constexpr LibraryFiles kGlfwFiles = {"glfw3.dll", "libglfw.3.dylib", "libglfw.so.3"};

template <typename Function>
Function PeerFunction(const LibraryFiles& files, const char* name) {
  const std::string file = files[static_cast<std::size_t>(os::kSystem)];
  std::string error;
  const std::optional<os::Library> library = os::Library::Open(file, error);
  if (!library) throw Unsupported(error);
  void* const address = library->Symbol(name);
  Require(address != nullptr, file + " has no " + name);
  return reinterpret_cast<Function>(address);
}

}  // namespace

GluCheckExtension FindGluCheck() {
  return PeerFunction<GluCheckExtension>(kGluFiles, "gluCheckExtension");
}

EpoxyHasExtension FindEpoxyCheck(const BenchTarget& target) {
  // libepoxy calls the system's GL library, and may abort if that does not see the current context.
  const std::optional<std::string> version = CopyString(target.gl().GetString(GL_VERSION));
  const auto system_get_string =
      PeerFunction<decltype(Gl::GetString)::Pointer>(kGlFiles, "glGetString");
  Require(version && CopyString(system_get_string(GL_VERSION)) == version,
          "libepoxy calls the system's GL library, and this driver is not behind it");
  return PeerFunction<EpoxyHasExtension>(kEpoxyFiles, "epoxy_has_gl_extension");
}

GlfwExtensionSupported FindGlfwCheck(const BenchTarget& target) {
  target.context();  // throws for a snapshot
  Require(target.platform_name() == "glfw", "GLFW knows only its own contexts (--platform glfw)");
  return PeerFunction<GlfwExtensionSupported>(kGlfwFiles, "glfwExtensionSupported");
}

}  // namespace glgate
