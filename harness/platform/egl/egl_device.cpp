#include <algorithm>

#include "platform/common.h"
#include "platform/egl/egl_display.h"

namespace glgate {
namespace {

class EglDevice : public Device {
 public:
  EglDevice(const EglLibrary& egl, EGLDisplay handle, NativeDisplay* native)
      : egl_(egl), display_{egl, handle, native} {
    if (handle == EGL_NO_DISPLAY) {
      throw Unavailable(egl.Failure("eglGetDisplay") +
                        ": no EGL driver serves this display (Mesa's is libegl-mesa0 on Debian)");
    }
    if (egl.Initialize(handle, &display_.version.major, &display_.version.minor) != EGL_TRUE) {
      throw Unavailable(egl.Failure("eglInitialize"));
    }
    cleanup_.Add([&egl, handle] { egl.Terminate(handle); });
    display_.extensions = ExtensionSet::Parse(String(EGL_EXTENSIONS));
    for (const std::string_view name : egl.client_extensions.Names()) {
      display_.extensions.Insert(name);
    }
    ReadConfigs();
  }

  RendererFacts Describe() override {
    RendererFacts facts{.window_system = "EGL"};
    facts.properties["egl_vendor"] = String(EGL_VENDOR);
    facts.properties["egl_version"] = String(EGL_VERSION);
    facts.values = EglValues(ExtensionList{display_.extensions});
    if (IsSoftwareDevice()) facts.accelerated = AcceleratedByMesasWord(true);

    const ExtensionSet apis = ExtensionSet::Parse(String(EGL_CLIENT_APIS));
    if (apis.Has("OpenGL")) facts.apis.push_back(Api::kGl);
    if (apis.Has("OpenGL_ES")) facts.apis.push_back(Api::kGles);

    facts.pixel_formats.emplace();
    for (const auto& [id, config] : configs_) facts.pixel_formats->push_back(Format(id, config));
    return facts;
  }

  std::unique_ptr<Context> CreateContext(const ContextRequest& request) override {
    return CreateEglContext(display_, ConfigOf(configs_, request), request);
  }

 private:
  std::string String(EGLint name) const { return TextOf(egl_.QueryString(display_.handle, name)); }

  // Keeps those that GL or ES 2 can draw to, on a surface that can be made here.
  void ReadConfigs() {
    EGLint count = 0;
    if (egl_.GetConfigs(display_.handle, nullptr, 0, &count) != EGL_TRUE) {
      throw Unavailable(egl_.Failure("eglGetConfigs"));
    }
    std::vector<EGLConfig> all(std::max(count, 0));
    if (egl_.GetConfigs(display_.handle, all.data(), count, &count) != EGL_TRUE) {
      throw Unavailable(egl_.Failure("eglGetConfigs"));
    }
    all.resize(std::min<std::size_t>(count, all.size()));
    for (EGLConfig config : all) {
      const EGLint apis = display_.Attribute(config, EGL_RENDERABLE_TYPE);
      if ((apis & (EGL_OPENGL_BIT | EGL_OPENGL_ES2_BIT)) != 0 &&
          display_.Attribute(config, EGL_COLOR_BUFFER_TYPE) == EGL_RGB_BUFFER &&
          display_.SurfaceTypeFor(config) != 0) {
        configs_[display_.Attribute(config, EGL_CONFIG_ID)] = config;
      }
    }
  }

  PixelFormat Format(int id, EGLConfig config) const {
    const auto get = [&](EGLint name) { return display_.Attribute(config, name); };
    const int alpha = get(EGL_ALPHA_SIZE);
    return {
        .id = id,
        .buffers = {.color = get(EGL_RED_SIZE) + get(EGL_GREEN_SIZE) + get(EGL_BLUE_SIZE) + alpha,
                    .alpha = alpha,
                    .depth = get(EGL_DEPTH_SIZE),
                    .stencil = get(EGL_STENCIL_SIZE),
                    .samples = get(EGL_SAMPLES),
                    // Not a trait of configs: windows and pbuffers all draw to a back buffer.
                    .double_buffer = true},
        .gl = (get(EGL_RENDERABLE_TYPE) & EGL_OPENGL_BIT) != 0,
        .gles = (get(EGL_RENDERABLE_TYPE) & EGL_OPENGL_ES2_BIT) != 0};
  }

  bool IsSoftwareDevice() const {
    EGLAttrib device = 0;
    return egl_.QueryDisplayAttrib != nullptr &&
           egl_.QueryDisplayAttrib(display_.handle, EGL_DEVICE_EXT, &device) == EGL_TRUE &&
           egl_.DeviceExtensions(reinterpret_cast<EGLDeviceEXT>(device))
               .Has("EGL_MESA_device_software");
  }

  const EglLibrary& egl_;
  EglDisplay display_;
  std::map<int, EGLConfig> configs_;  // by EGL_CONFIG_ID
  Cleanup cleanup_;
};

}  // namespace

std::unique_ptr<Device> StartEglDevice(const EglLibrary& egl, EGLDisplay display,
                                       NativeDisplay* native) {
  return std::make_unique<EglDevice>(egl, display, native);
}

}  // namespace glgate
