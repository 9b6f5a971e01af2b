#include "platform/common.h"
#include "platform/egl/client_library.h"
#include "platform/egl/egl_display.h"
#include "platform/own_framebuffer.h"

namespace glgate {
namespace {

std::vector<EGLint> EglContextAttributes(const EglDisplay& display, const ContextRequest& request) {
  if (IsLegacy(request)) return {EGL_NONE};
  const bool gles = request.kind == ContextKind::kGles;
  std::vector<EGLint> attributes = {EGL_CONTEXT_MAJOR_VERSION, request.version.major};
  if (display.version >= Version{1, 5} || display.extensions.Has("EGL_KHR_create_context")) {
    attributes.insert(attributes.end(), {EGL_CONTEXT_MINOR_VERSION, request.version.minor});
  } else if (!gles || request.version.minor != 0) {
    throw Unavailable(RequestText(request) + " needs EGL 1.5 or EGL_KHR_create_context");
  }
  if (!gles) {
    attributes.push_back(EGL_CONTEXT_OPENGL_PROFILE_MASK);
    attributes.push_back(request.kind == ContextKind::kGlCore
                             ? EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT
                             : EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT);
  }
  attributes.push_back(EGL_NONE);
  return attributes;
}

// Whether eglGetProcAddress must return core functions.
bool KnowsCoreFunctions(const EglDisplay& display) {
  return display.version >= Version{1, 5} ||
         display.extensions.Has("EGL_KHR_get_all_proc_addresses") ||
         display.extensions.Has("EGL_KHR_client_get_all_proc_addresses");
}

class EglContext : public Context {
 public:
  EglContext(const EglDisplay& display, EGLConfig config, const ContextRequest& request)
      : egl_(display.egl),
        display_(display),
        api_(request.kind == ContextKind::kGles ? EGL_OPENGL_ES_API : EGL_OPENGL_API) {
    if (egl_.BindAPI(api_) != EGL_TRUE) throw Unavailable(egl_.Failure("eglBindAPI"));
    context_ = egl_.CreateContext(display.handle, config, EGL_NO_CONTEXT,
                                  EglContextAttributes(display, request).data());
    if (context_ == EGL_NO_CONTEXT) {
      throw Unavailable(egl_.Failure("eglCreateContext for " + RequestText(request)));
    }
    cleanup_.Add([this] { egl_.DestroyContext(display_.handle, context_); });
    const EGLint surface_type = display.SurfaceTypeFor(config);
    if (surface_type != 0) CreateSurface(surface_type, config);
    cleanup_.Add([this] { Release(); });
    EglContext::MakeCurrent();
    if (!KnowsCoreFunctions(display))
      client_library_ = FindClientLibrary(egl_, ApiOf(request.kind));
    if (surface_type == 0) BindOwnFramebuffer(*this, FormatOf(request).buffers);
  }

  void MakeCurrent() override {
    egl_.BindAPI(api_);
    if (egl_.MakeCurrent(display_.handle, surface_, surface_, context_) != EGL_TRUE) {
      throw Unavailable(egl_.Failure("eglMakeCurrent"));
    }
  }

  void* FindFunction(const char* name) override {
    void* exported = client_library_ ? client_library_->Symbol(name) : nullptr;
    return exported != nullptr ? exported : egl_.GetProcAddress(name);
  }

 private:
  void CreateSurface(EGLint type, EGLConfig config) {
    if (type == EGL_WINDOW_BIT) {
      void* window =
          display_.native->MakeWindow(display_.Attribute(config, EGL_NATIVE_VISUAL_ID), cleanup_);
      // Only GBM gets here without EGL_EXT_platform_base, and both calls take its surface.
      surface_ =
          egl_.CreatePlatformWindowSurface != nullptr
              ? egl_.CreatePlatformWindowSurface(display_.handle, config, window, nullptr)
              : egl_.CreateWindowSurface(display_.handle, config,
                                         reinterpret_cast<EGLNativeWindowType>(window), nullptr);
    } else {
      const EGLint size[] = {EGL_WIDTH, kSurfaceSize, EGL_HEIGHT, kSurfaceSize, EGL_NONE};
      surface_ = egl_.CreatePbufferSurface(display_.handle, config, size);
    }
    if (surface_ == EGL_NO_SURFACE) throw Unavailable(egl_.Failure("creating an EGL surface"));
    cleanup_.Add([this] { egl_.DestroySurface(display_.handle, surface_); });
  }

  void Release() const {
    if (egl_.GetCurrentContext() != context_) return;
    egl_.MakeCurrent(display_.handle, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
  }

  const EglLibrary& egl_;
  const EglDisplay& display_;
  EGLenum api_;
  EGLContext context_ = EGL_NO_CONTEXT;
  EGLSurface surface_ = EGL_NO_SURFACE;
  std::optional<os::Library> client_library_;
  Cleanup cleanup_;
};

}  // namespace

std::unique_ptr<Context> CreateEglContext(const EglDisplay& display, EGLConfig config,
                                          const ContextRequest& request) {
  return std::make_unique<EglContext>(display, config, request);
}

}  // namespace glgate
