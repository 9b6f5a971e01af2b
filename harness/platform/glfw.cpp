#include "platform/glfw.h"

#include "base/cleanup.h"
#include "os/environment.h"
#include "platform/platforms.h"
#include "platform/single_device.h"
#include "platform/system_library.h"

namespace glgate {
namespace {

enum GlfwHint {
  kGlfwVisible = 0x20004,
  kGlfwRedBits = 0x21001,
  kGlfwGreenBits = 0x21002,
  kGlfwBlueBits = 0x21003,
  kGlfwAlphaBits = 0x21004,
  kGlfwDepthBits = 0x21005,
  kGlfwStencilBits = 0x21006,
  kGlfwSamples = 0x2100D,
  kGlfwDoubleBuffer = 0x21010,
  kGlfwClientApi = 0x22001,
  kGlfwMajorVersion = 0x22002,
  kGlfwMinorVersion = 0x22003,
  kGlfwForwardCompatible = 0x22006,
  kGlfwProfile = 0x22008,
};
constexpr int kGlfwEsApi = 0x30002;
constexpr int kGlfwCoreProfile = 0x32001;
constexpr int kGlfwCompatProfile = 0x32002;

class GlfwLibrary : public SystemLibrary {
 public:
  explicit GlfwLibrary(const std::string& chosen)
      : SystemLibrary({"libglfw.so.3", "glfw3.dll", "libglfw.3.dylib"}, chosen) {
    if (Call<int>("glfwInit") == 0) throw Unavailable(Failure("glfwInit"));
    cleanup_.Add([this] { Call<void>("glfwTerminate"); });
  }

  std::string Failure(const std::string& call) const {
    const char* description = nullptr;
    Call<int>("glfwGetError", &description);
    return call + " failed" + (description != nullptr ? ": " + TextOf(description) : "");
  }

  void Hint(GlfwHint hint, int value) const { Call<void>("glfwWindowHint", int{hint}, value); }

  // Opens the platform on whose first device GLFW creates its contexts. Null if it is unknown.
  std::unique_ptr<Platform> OpenNativePlatform() const {
    if (os::kSystem == os::System::kWindows) return OpenPlatform("wgl", "");
    if (HasDisplay("glfwGetX11Display")) return OpenPlatform("glx", "");
    return HasDisplay("glfwGetWaylandDisplay") ? OpenPlatform("egl-wayland", "") : nullptr;
  }

 private:
  bool HasDisplay(const char* getter) const {
    return Find(getter).value != nullptr && Call<void*>(getter) != nullptr;
  }

  Cleanup cleanup_;
};

void HintBuffers(const GlfwLibrary& glfw, const Buffers& buffers) {
  const int rgb = buffers.color - buffers.alpha;
  glfw.Hint(kGlfwRedBits, rgb / 3);
  glfw.Hint(kGlfwGreenBits, rgb / 3 + rgb % 3);  // as in 5, 6, 5
  glfw.Hint(kGlfwBlueBits, rgb / 3);
  glfw.Hint(kGlfwAlphaBits, buffers.alpha);
  glfw.Hint(kGlfwDepthBits, buffers.depth);
  glfw.Hint(kGlfwStencilBits, buffers.stencil);
  glfw.Hint(kGlfwSamples, buffers.samples);
  glfw.Hint(kGlfwDoubleBuffer, buffers.double_buffer ? 1 : 0);
}

void HintContext(const GlfwLibrary& glfw, const ContextRequest& request) {
  glfw.Hint(kGlfwMajorVersion, request.version.major);
  glfw.Hint(kGlfwMinorVersion, request.version.minor);
  if (request.kind == ContextKind::kGles) {
    glfw.Hint(kGlfwClientApi, kGlfwEsApi);
  } else if (request.kind == ContextKind::kGlCore) {
    glfw.Hint(kGlfwProfile, kGlfwCoreProfile);
    if (os::kSystem == os::System::kMacOs) glfw.Hint(kGlfwForwardCompatible, 1);
  } else if (!IsLegacy(request)) {
    glfw.Hint(kGlfwProfile, kGlfwCompatProfile);
  }
}

class GlfwContext : public Context {
 public:
  GlfwContext(const GlfwLibrary& glfw, const ContextRequest& request) : glfw_(glfw) {
    glfw.Call<void>("glfwDefaultWindowHints");
    glfw.Hint(kGlfwVisible, 0);
    HintContext(glfw, request);
    if (request.format) HintBuffers(glfw, request.format->buffers);
    window_ = glfw.Call<void*>("glfwCreateWindow", kSurfaceSize, kSurfaceSize, "glgate", nullptr,
                               nullptr);
    if (window_ == nullptr) {
      throw Unavailable(glfw.Failure("glfwCreateWindow for " + RequestText(request)));
    }
    cleanup_.Add([this] { glfw_.Call<void>("glfwDestroyWindow", window_); });
  }

  void MakeCurrent() override {
    glfw_.Call<void>("glfwMakeContextCurrent", window_);
    if (glfw_.Call<void*>("glfwGetCurrentContext") != window_) {
      throw Unavailable(glfw_.Failure("glfwMakeContextCurrent"));
    }
  }

  void* FindFunction(const char* name) override {
    return glfw_.Call<void*>("glfwGetProcAddress", name);
  }

 private:
  const GlfwLibrary& glfw_;
  void* window_ = nullptr;
  Cleanup cleanup_;
};

class GlfwDevice : public Device {
 public:
  explicit GlfwDevice(const GlfwLibrary& glfw) : glfw_(glfw) {}

  static DeviceInfo Inspect(const GlfwLibrary& glfw) {
    const std::unique_ptr<Platform> native = glfw.OpenNativePlatform();
    return native ? native->Inspect(native->ListDevices().at(0)) : DeviceInfo{};
  }

  // GLFW lists neither formats nor extensions, so they come from the platform beneath it.
  RendererFacts Describe() override {
    const std::unique_ptr<Platform> native = glfw_.OpenNativePlatform();
    if (!native) return {.apis = {Api::kGl}};
    return native->Start(native->ListDevices().at(0))->Describe();
  }

  std::unique_ptr<Context> CreateContext(const ContextRequest& request) override {
    return MadeCurrent(std::make_unique<GlfwContext>(glfw_, request));
  }

 private:
  const GlfwLibrary& glfw_;
};

}  // namespace

std::unique_ptr<Platform> OpenGlfw(const std::string& library) {
  return std::make_unique<SingleDevicePlatform<GlfwDevice, GlfwLibrary>>(library);
}

}  // namespace glgate
