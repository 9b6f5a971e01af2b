#include "platform/egl/client_library.h"

#include <gl_api/types.h>

#include <algorithm>
#include <string>
#include <vector>

#include "base/fmt.h"
#include "base/text.h"
#include "os/environment.h"
#include "platform/platform.h"

namespace glgate {
namespace {

std::vector<std::string> UsualClientNames(Api api) {
  if (api == Api::kGl) return {"libGL.so.1", "libOpenGL.so.0", "libGL.so"};
  if (os::kSystem == os::System::kWindows) return {"libGLESv2.dll"};
  if (os::kSystem == os::System::kMacOs) return {"libGLESv2.dylib"};
  return {"libGLESv2.so.2", "libGLESv2.so"};
}

// The nearer a library is to libEGL, the earlier it comes.
std::vector<std::string> ClientCandidates(const std::string& egl_path, Api api) {
  // Some drivers, such as Arm's, are a single library.
  std::vector<std::string> candidates = {egl_path};
  const auto add = [&candidates](const std::string& name) {
    if (std::count(candidates.begin(), candidates.end(), name) == 0) candidates.push_back(name);
  };
  const std::string folder = egl_path.substr(0, egl_path.find_last_of("/\\") + 1);
  // A vendor's prefix or suffix is on both, as in libbrcmEGL.so and libbrcmGLESv2.so.
  const std::size_t word = egl_path.find("EGL", folder.size());
  if (word != std::string::npos && egl_path.compare(folder.size(), 7, "libEGL.") != 0) {
    std::string twin = std::string(egl_path).replace(word, 3, api == Api::kGl ? "GL" : "GLESv2");
    if (api == Api::kGles && twin.ends_with(".so.1")) add(twin.substr(0, twin.size() - 1) + '2');
    add(twin);
  }
  for (const std::string& name : UsualClientNames(api)) add(folder + name);
  for (const std::string& name : UsualClientNames(api)) add(name);
  return candidates;
}

// Another driver's glGetString has no current context, and returns null for every name. A single
// null is a fault of the right driver, which the gate is there to report.
bool ReachesCurrentContext(void* address) {
  const GLubyte*(GLGATE_GL_CALL * get_string)(GLenum) = Address{address};
  return get_string != nullptr &&
         (get_string(GL_VERSION) != nullptr || get_string(GL_RENDERER) != nullptr ||
          get_string(GL_VENDOR) != nullptr);
}

}  // namespace

std::optional<os::Library> FindClientLibrary(const EglLibrary& egl, Api api) {
  const std::vector<std::string> candidates = ClientCandidates(egl.library.name(), api);
  for (const std::string& name : candidates) {
    std::string error;
    const std::optional<os::Library> library = os::Library::Open(name, error);
    if (library && ReachesCurrentContext(library->Symbol("glGetString"))) return library;
  }
  if (ReachesCurrentContext(egl.GetProcAddress("glGetString"))) return std::nullopt;
  throw LibraryMissing(fmt::format(
      "this EGL is older than 1.5 and needs its driver's own {} in the same folder; none of these "
      "reaches the context: {}",
      UsualClientNames(api)[0], Join(candidates, ", ")));
}

}  // namespace glgate
