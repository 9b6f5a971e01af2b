// A libglvnd vendor library that forwards to Mesa, except for the functions that a fault replaces.

#include <dlfcn.h>

#include <cstdlib>
#include <map>
#include <stdexcept>

#include "base/text.h"
#include "faulty_driver/faults.h"
#include "faulty_driver/intercept.h"

// libglvnd's header includes <GL/gl.h>, whose enums would clash with ours. This is its include
// guard.
#define __gl_h_
#include <glvnd/libeglabi.h>

#include "base/fmt.h"

namespace glgate::faulty {
namespace {

constexpr char kMesa[] = "libEGL_mesa.so.0";

void* (*mesa_get_proc_address)(const char* name);
Driver real_driver;
std::map<void*, void*> replacements;

template <typename Function>
void LoadReal(Function& function, const char* name) {
  function = reinterpret_cast<Function>(FindReal(name));
}

void LoadRealDriver() {
  static_cast<Gl&>(real_driver) = Gl(FindReal);
  LoadReal(real_driver.Initialize, "eglInitialize");
  LoadReal(real_driver.CreateContext, "eglCreateContext");
  LoadReal(real_driver.MakeCurrent, "eglMakeCurrent");
  LoadReal(real_driver.QueryAPI, "eglQueryAPI");
  LoadReal(real_driver.QueryString, "eglQueryString");
  LoadReal(real_driver.Terminate, "eglTerminate");
}

void* FindFaulty(const char* name) {
  void* const real = FindReal(name);
  const auto replacement = replacements.find(real);
  return replacement == replacements.end() ? real : replacement->second;
}

void WrapMesa(uint32_t version, const __EGLapiExports* exports, __EGLvendorInfo* vendor,
              __EGLapiImports* imports) {
  void* const mesa = dlopen(kMesa, RTLD_LAZY);
  if (mesa == nullptr) throw std::runtime_error(dlerror());
  const auto mesa_main = reinterpret_cast<__PFNEGLMAINPROC>(dlsym(mesa, __EGL_MAIN_PROTO_NAME));
  if (mesa_main == nullptr || mesa_main(version, exports, vendor, imports) == EGL_FALSE) {
    throw std::runtime_error(fmt::format("{} does not work with this libglvnd", kMesa));
  }
  mesa_get_proc_address = imports->getProcAddress;
  imports->getProcAddress = FindFaulty;
  LoadRealDriver();
}

}  // namespace

const Driver& Real() { return real_driver; }

void* FindReal(const char* name) { return mesa_get_proc_address(name); }

void Replace(void* real, void* replacement) { replacements[real] = replacement; }

}  // namespace glgate::faulty

// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming): libglvnd's name.
extern "C" [[gnu::visibility("default")]] EGLBoolean __egl_Main(uint32_t version,
                                                                const __EGLapiExports* exports,
                                                                __EGLvendorInfo* vendor,
                                                                __EGLapiImports* imports) {
  const char* const fault = std::getenv("GLGATE_FAULT");
  const std::string_view description = fault == nullptr ? "" : fault;
  try {
    glgate::faulty::WrapMesa(version, exports, vendor, imports);
    for (const std::string_view line : glgate::Split(description, "\n")) {
      glgate::faulty::Inject(line);
    }
  } catch (const std::exception& error) {
    // Going on without the fault would let a test pass for the wrong reason.
    fmt::print(stderr, "faulty driver: GLGATE_FAULT={}: {}\n", description, error.what());
    std::abort();
  }
  return EGL_TRUE;
}
