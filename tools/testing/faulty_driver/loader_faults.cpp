// Makes GL functions missing. libglvnd's eglGetProcAddress returns a stub for any name, which would
// hide that. So this library can also be loaded in place of libEGL, as a renderer's `library`, and
// its own eglGetProcAddress returns null for a missing function.

#include <dlfcn.h>

#include <set>
#include <stdexcept>

#include "faulty_driver/faults.h"
#include "faulty_driver/intercept.h"

namespace glgate::faulty {
namespace {

std::set<std::string, std::less<>> missing_functions;

// libglvnd's libGL exports the functions of the registry, and no others.
bool IsGlFunction(const char* name) {
  static void* const library = dlopen("libGL.so.1", RTLD_LAZY);
  return library != nullptr && dlsym(library, name) != nullptr;
}

void MissingFunction(Arguments& arguments) {
  const std::string name = arguments.TakeWord();
  if (!IsGlFunction(name.c_str())) throw std::invalid_argument(name + " is not a GL function");
  missing_functions.insert(name);
}

}  // namespace

std::vector<FaultKind> LoaderFaults() { return {{"missing:FUNCTION", MissingFunction}}; }

}  // namespace glgate::faulty

// All other EGL functions are found in libEGL, on which this library depends.
extern "C" [[gnu::visibility("default")]] __eglMustCastToProperFunctionPointerType
eglGetProcAddress(const char* procname) {
  static const auto libglvnd = reinterpret_cast<PFNEGLGETPROCADDRESSPROC>(
      dlsym(dlopen("libEGL.so.1", RTLD_LAZY), "eglGetProcAddress"));
  const auto function = libglvnd(procname);  // the first call injects the fault
  if (std::string_view(procname).starts_with("egl")) return function;
  const bool missing = glgate::faulty::missing_functions.contains(procname);
  return !missing && glgate::faulty::IsGlFunction(procname) ? function : nullptr;
}
