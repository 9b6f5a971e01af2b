#include <algorithm>

#include "platform/common.h"
#include "platform/egl/egl_display.h"

namespace glgate {
namespace {

class EglDevice : public Device {
 public:
  EglDevice(const EglLibrary& egl, EGLDisplay handle, EGLDeviceEXT device, NativeDisplay* native)
      : egl_(egl), display_{egl, handle, native}, device_(device) {
    if (handle == EGL_NO_DISPLAY) {
      throw Unavailable(egl.Failure("eglGetDisplay") + ": no EGL driver supports this display");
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
    if (is_surfaceless_) facts.properties["surface"] = "none";
    ExtensionSet extensions = display_.extensions;
    const ExtensionSet of_device = DeviceExtensions();
    for (const std::string_view name : of_device.Names()) extensions.Insert(name);
    facts.values = EglValues(ExtensionList{extensions}, String(EGL_VERSION));
    if (of_device.Has("EGL_MESA_device_software")) facts.accelerated = false;

    // EGL_CLIENT_APIS names OpenGL_ES for ES 1 as well, which is another API. The configs tell.
    const ExtensionSet apis = ExtensionSet::Parse(String(EGL_CLIENT_APIS));
    if (apis.Has("OpenGL") && (renderable_types_ & EGL_OPENGL_BIT) != 0) {
      facts.apis.push_back(Api::kGl);
    }
    if (apis.Has("OpenGL_ES") && (renderable_types_ & EGL_OPENGL_ES2_BIT) != 0) {
      facts.apis.push_back(Api::kGles);
    }

    facts.pixel_formats.emplace();
    for (const auto& [id, config] : configs_) facts.pixel_formats->push_back(Format(id, config));
    return facts;
  }

  std::unique_ptr<Context> CreateContext(const ContextRequest& request) override {
    return CreateEglContext(display_, ConfigOf(configs_, request), request);
  }

 private:
  std::string String(EGLint name) const { return TextOf(egl_.QueryString(display_.handle, name)); }

  std::vector<EGLConfig> AllConfigs() const {
    EGLint count = 0;
    if (egl_.GetConfigs(display_.handle, nullptr, 0, &count) != EGL_TRUE) {
      throw Unavailable(egl_.Failure("eglGetConfigs"));
    }
    std::vector<EGLConfig> all(std::max(count, 0));
    if (egl_.GetConfigs(display_.handle, all.data(), count, &count) != EGL_TRUE) {
      throw Unavailable(egl_.Failure("eglGetConfigs"));
    }
    all.resize(std::min<std::size_t>(count, all.size()));
    return all;
  }

  // Keeps the RGB configs that support GL or ES 2 and a kind of surface that we can create. An API
  // that has no such config gets its others, for contexts without a surface.
  void ReadConfigs() {
    constexpr EGLint kApis = EGL_OPENGL_BIT | EGL_OPENGL_ES2_BIT;
    EGLint apis_with_surface = 0;
    std::vector<EGLConfig> without_surface;
    for (EGLConfig config : AllConfigs()) {
      const EGLint apis = display_.Attribute(config, EGL_RENDERABLE_TYPE);
      renderable_types_ |= apis;
      if ((apis & kApis) == 0 ||
          display_.Attribute(config, EGL_COLOR_BUFFER_TYPE) != EGL_RGB_BUFFER) {
        continue;
      }
      if (display_.SurfaceTypeFor(config) == 0) {
        without_surface.push_back(config);
      } else {
        apis_with_surface |= apis;
        configs_[display_.Attribute(config, EGL_CONFIG_ID)] = config;
      }
    }
    if (!display_.extensions.Has("EGL_KHR_surfaceless_context")) {
      if (!configs_.empty() || without_surface.empty()) return;
      throw Unavailable(
          "no config has pbuffers, and the display lacks EGL_KHR_surfaceless_context");
    }
    for (EGLConfig config : without_surface) {
      if ((display_.Attribute(config, EGL_RENDERABLE_TYPE) & kApis & ~apis_with_surface) == 0)
        continue;
      configs_[display_.Attribute(config, EGL_CONFIG_ID)] = config;
      is_surfaceless_ = true;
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
                    // EGL configs have no such attribute: all surfaces have a back buffer.
                    .double_buffer = true},
        .gl = (get(EGL_RENDERABLE_TYPE) & EGL_OPENGL_BIT) != 0,
        .gles = (get(EGL_RENDERABLE_TYPE) & EGL_OPENGL_ES2_BIT) != 0};
  }

  // The display's own answer comes first, since Mesa may have fallen back to its software device.
  ExtensionSet DeviceExtensions() const {
    EGLAttrib device = 0;
    if (egl_.QueryDisplayAttrib != nullptr &&
        egl_.QueryDisplayAttrib(display_.handle, EGL_DEVICE_EXT, &device) == EGL_TRUE &&
        device != 0) {
      return egl_.DeviceExtensions(reinterpret_cast<EGLDeviceEXT>(device));
    }
    return device_ != nullptr ? egl_.DeviceExtensions(device_) : ExtensionSet();
  }

  const EglLibrary& egl_;
  EglDisplay display_;
  EGLDeviceEXT device_;
  EGLint renderable_types_ = 0;       // of all configs together
  std::map<int, EGLConfig> configs_;  // by EGL_CONFIG_ID
  bool is_surfaceless_ = false;       // whether some of those have no surface
  Cleanup cleanup_;
};

}  // namespace

std::unique_ptr<Device> StartEglDevice(const EglLibrary& egl, EGLDisplay display,
                                       EGLDeviceEXT device, NativeDisplay* native) {
  return std::make_unique<EglDevice>(egl, display, device, native);
}

}  // namespace glgate
