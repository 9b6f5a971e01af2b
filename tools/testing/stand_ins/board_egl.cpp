// The board's libEGL. It calls Mesa's vendor library directly, on the surfaceless display.

#include <glvnd/libeglabi.h>

#include <algorithm>
#include <string>
#include <utility>

#include "base/text.h"
#include "os/environment.h"
#include "os/library.h"
#include "stand_ins/board.h"

namespace glgate::stand_in {
namespace {

// Android's loader lists these on every device. Without EGL_EXT_platform_base, it has no
// eglGetPlatformDisplayEXT, and it makes no display but the default one. It puts its own vendor and
// version in place of the driver's, and its eglGetProcAddress knows the core functions.
constexpr char kAndroidClientExtensions[] =
    "EGL_EXT_client_extensions EGL_KHR_platform_android EGL_ANGLE_platform_angle "
    "EGL_ANDROID_GLES_layers";

constexpr std::string_view kOnlyInLibGles[] = {"glGenFramebuffers", "glGetError", "glGetIntegerv",
                                               "glGetString"};

EGLint own_error = EGL_SUCCESS;
bool on_gbm = false;

const __EGLapiImports& MesaVendor() {
  static const __EGLapiImports imports = [] {
    // Mesa keeps these for the dispatch stubs that it gives libglvnd, and those are never called.
    static const __EGLapiExports exports{};
    std::string error;
    const auto start = reinterpret_cast<__PFNEGLMAINPROC>(
        os::Library::Open("libEGL_mesa.so.0", error).value().Symbol(__EGL_MAIN_PROTO_NAME));
    __EGLapiImports filled{};
    start(EGL_VENDOR_ABI_VERSION, &exports, nullptr, &filled);
    return filled;
  }();
  return imports;
}

template <typename Function>
Function* OfMesa(Function* /*like*/, const char* name) {
  return reinterpret_cast<Function*>(MesaVendor().getProcAddress(name));
}

template <typename Result>
Result Fail(EGLint error) {
  own_error = error;
  return Result{};
}

EGLDisplay MesaDisplay(bool gbm) {
  on_gbm = gbm;
  return MesaVendor().getPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
}

bool HasPbuffers() { return !on_gbm && !HasTrait("no_pbuffers"); }

EGLSurface WindowSurface(EGLDisplay display, EGLConfig config, void* window,
                         const EGLint* /*list*/) {
  if (!on_gbm || !IsGbmWindow(window)) return Fail<EGLSurface>(EGL_BAD_NATIVE_WINDOW);
  const EGLint size[] = {EGL_WIDTH, 16, EGL_HEIGHT, 16, EGL_NONE};
  return OfMesa(::eglCreatePbufferSurface, "eglCreatePbufferSurface")(display, config, size);
}

EGLDisplay PlatformDisplay(EGLenum platform, void* native, const EGLint* /*list*/) {
  if (platform == EGL_PLATFORM_GBM_KHR && IsGbmDevice(native)) return MesaDisplay(true);
  return Fail<EGLDisplay>(EGL_BAD_PARAMETER);
}

const char* BoardString(GLenum name) {
  const char* real = OfMesa(BoardString, "glGetString")(name);
  if (name == GL_VENDOR && HasTrait("null_vendor")) return nullptr;
  const bool is_renderer = name == GL_RENDERER;
  return is_renderer && real != nullptr && !IsOnDummyNode() ? "Acme Board 400" : real;
}

const char* ClientExtensions() {
  if (HasTrait("android")) return kAndroidClientExtensions;
  if (HasTrait("gbm"))
    return "EGL_EXT_client_extensions EGL_EXT_platform_base EGL_KHR_platform_gbm";
  return Fail<const char*>(EGL_BAD_DISPLAY);
}

const char* DisplayExtensions() {
  static const std::string list =
      std::string("EGL_KHR_create_context") +
      (HasTrait("no_surfaceless") ? "" : " EGL_KHR_surfaceless_context") +
      (HasTrait("android") ? " EGL_KHR_get_all_proc_addresses EGL_ANDROID_presentation_time" : "");
  return list.c_str();
}

}  // namespace

bool HasTrait(std::string_view name) {
  static const std::string traits = os::Variable("BOARD_STAND_IN").value_or("");
  return std::ranges::count(Split(traits, ","), name) > 0;
}

BOARD_EXPORT void* BoardFunction(const char* name) {
  if (std::string_view(name) == "glGetString") return reinterpret_cast<void*>(BoardString);
  return MesaVendor().getProcAddress(name);
}

}  // namespace glgate::stand_in

using glgate::stand_in::Fail;
using glgate::stand_in::HasTrait;
using glgate::stand_in::OfMesa;
namespace board = glgate::stand_in;

BOARD_EXPORT __eglMustCastToProperFunctionPointerType eglGetProcAddress(const char* procname) {
  const std::string_view name = procname;
  void* address = nullptr;
  if (name == "eglGetPlatformDisplayEXT" && HasTrait("gbm")) {
    address = reinterpret_cast<void*>(board::PlatformDisplay);
  } else if (name == "eglCreatePlatformWindowSurfaceEXT" && HasTrait("gbm")) {
    address = reinterpret_cast<void*>(board::WindowSurface);
  } else if (name.starts_with("gl") && (HasTrait("android") || HasTrait("core_by_address") ||
                                        std::ranges::count(board::kOnlyInLibGles, name) == 0)) {
    address = board::BoardFunction(procname);
  }
  return reinterpret_cast<__eglMustCastToProperFunctionPointerType>(address);
}

BOARD_EXPORT EGLint eglGetError() {
  const EGLint of_mesa = OfMesa(eglGetError, __func__)();
  const EGLint own = std::exchange(board::own_error, EGL_SUCCESS);
  return own != EGL_SUCCESS ? own : of_mesa;
}

BOARD_EXPORT EGLDisplay eglGetDisplay(EGLNativeDisplayType display_id) {
  if (display_id != EGL_DEFAULT_DISPLAY) {
    return board::IsGbmDevice(display_id) ? board::MesaDisplay(true) : EGL_NO_DISPLAY;
  }
  return HasTrait("no_default") ? EGL_NO_DISPLAY : board::MesaDisplay(false);
}

BOARD_EXPORT EGLBoolean eglInitialize(EGLDisplay dpy, EGLint* major, EGLint* minor) {
  if (!board::on_gbm && HasTrait("dead_default")) return Fail<EGLBoolean>(EGL_NOT_INITIALIZED);
  *major = 1;
  *minor = 4;
  return OfMesa(eglInitialize, __func__)(dpy, nullptr, nullptr);
}

BOARD_EXPORT const char* eglQueryString(EGLDisplay dpy, EGLint name) {
  if (name == EGL_EXTENSIONS) {
    return dpy == EGL_NO_DISPLAY ? board::ClientExtensions() : board::DisplayExtensions();
  }
  if (name == EGL_VENDOR) return HasTrait("android") ? "Android" : "Acme";
  if (name == EGL_VERSION) return HasTrait("android") ? "1.4 Android META-EGL" : "1.4 Acme";
  if (name == EGL_CLIENT_APIS) return HasTrait("desktop_gl") ? "OpenGL OpenGL_ES" : "OpenGL_ES";
  return Fail<const char*>(EGL_BAD_PARAMETER);
}

BOARD_EXPORT EGLBoolean eglGetConfigAttrib(EGLDisplay dpy, EGLConfig config, EGLint attribute,
                                           EGLint* value) {
  const EGLBoolean done = OfMesa(eglGetConfigAttrib, __func__)(dpy, config, attribute, value);
  if (attribute == EGL_RENDERABLE_TYPE && !HasTrait("desktop_gl")) *value &= ~EGL_OPENGL_BIT;
  if (attribute == EGL_SURFACE_TYPE) {
    *value = EGL_WINDOW_BIT | (board::HasPbuffers() ? EGL_PBUFFER_BIT : 0);
  }
  return done;
}

BOARD_EXPORT EGLBoolean eglBindAPI(EGLenum api) {
  if (api != EGL_OPENGL_ES_API && !HasTrait("desktop_gl"))
    return Fail<EGLBoolean>(EGL_BAD_PARAMETER);
  return OfMesa(eglBindAPI, __func__)(api);
}

BOARD_EXPORT EGLSurface eglCreatePbufferSurface(EGLDisplay dpy, EGLConfig config,
                                                const EGLint* attrib_list) {
  if (!board::HasPbuffers()) return Fail<EGLSurface>(EGL_BAD_MATCH);
  return OfMesa(eglCreatePbufferSurface, __func__)(dpy, config, attrib_list);
}

BOARD_EXPORT EGLSurface eglCreateWindowSurface(EGLDisplay dpy, EGLConfig config,
                                               EGLNativeWindowType win, const EGLint* attrib_list) {
  return board::WindowSurface(dpy, config, reinterpret_cast<void*>(win), attrib_list);
}

BOARD_EXPORT EGLBoolean eglMakeCurrent(EGLDisplay dpy, EGLSurface draw, EGLSurface read,
                                       EGLContext ctx) {
  if (ctx != EGL_NO_CONTEXT && draw == EGL_NO_SURFACE && HasTrait("no_surfaceless")) {
    return Fail<EGLBoolean>(EGL_BAD_MATCH);
  }
  return OfMesa(eglMakeCurrent, __func__)(dpy, draw, read, ctx);
}

BOARD_EXPORT EGLBoolean eglGetConfigs(EGLDisplay dpy, EGLConfig* configs, EGLint config_size,
                                      EGLint* num_config) {
  return OfMesa(eglGetConfigs, __func__)(dpy, configs, config_size, num_config);
}

BOARD_EXPORT EGLContext eglCreateContext(EGLDisplay dpy, EGLConfig config, EGLContext share_context,
                                         const EGLint* attrib_list) {
  if (HasTrait("no_contexts")) return Fail<EGLContext>(EGL_BAD_ALLOC);
  return OfMesa(eglCreateContext, __func__)(dpy, config, share_context, attrib_list);
}

BOARD_EXPORT EGLContext eglGetCurrentContext() { return OfMesa(eglGetCurrentContext, __func__)(); }

BOARD_EXPORT EGLBoolean eglDestroyContext(EGLDisplay dpy, EGLContext ctx) {
  return OfMesa(eglDestroyContext, __func__)(dpy, ctx);
}

BOARD_EXPORT EGLBoolean eglDestroySurface(EGLDisplay dpy, EGLSurface surface) {
  return OfMesa(eglDestroySurface, __func__)(dpy, surface);
}

BOARD_EXPORT EGLBoolean eglTerminate(EGLDisplay dpy) { return OfMesa(eglTerminate, __func__)(dpy); }
