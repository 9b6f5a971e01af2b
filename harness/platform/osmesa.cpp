#include "platform/osmesa.h"

#include <array>
#include <cstdint>

#include "base/cleanup.h"
#include "platform/single_device.h"
#include "platform/system_library.h"

namespace glgate {
namespace {

constexpr int kOsMesaFormat = 0x22;
constexpr int kOsMesaDepthBits = 0x30;
constexpr int kOsMesaStencilBits = 0x31;
constexpr int kOsMesaProfile = 0x33;
constexpr int kOsMesaCore = 0x34;
constexpr int kOsMesaCompat = 0x35;
constexpr int kOsMesaMajorVersion = 0x36;
constexpr int kOsMesaMinorVersion = 0x37;
constexpr int kOsMesaRgba = 0x1908;
constexpr unsigned kOsMesaUnsignedByte = 0x1401;

struct OsMesaLibrary : SystemLibrary {
  explicit OsMesaLibrary(const std::string& chosen)
      : SystemLibrary({"libOSMesa.so.8", "libOSMesa.so.6", "osmesa.dll", "libOSMesa.8.dylib"},
                      chosen) {}
};

class OsMesaContext : public Context {
 public:
  OsMesaContext(const OsMesaLibrary& osmesa, const ContextRequest& request) : osmesa_(osmesa) {
    const Buffers& buffers = FormatOf(request).buffers;
    const int profile = request.kind == ContextKind::kGlCore ? kOsMesaCore : kOsMesaCompat;
    // clang-format off
    const int attributes[] = {kOsMesaFormat, kOsMesaRgba,
                              kOsMesaDepthBits, buffers.depth,
                              kOsMesaStencilBits, buffers.stencil,
                              kOsMesaProfile, profile,
                              kOsMesaMajorVersion, request.version.major,
                              kOsMesaMinorVersion, request.version.minor,
                              0};
    // clang-format on
    context_ = osmesa.Call<void*>("OSMesaCreateContextAttribs", attributes, nullptr);
    if (context_ == nullptr) throw Unavailable("OSMesa refused " + RequestText(request));
    cleanup_.Add([this] { osmesa_.Call<void>("OSMesaDestroyContext", context_); });
  }

  void MakeCurrent() override {
    if (osmesa_.Call<unsigned char>("OSMesaMakeCurrent", context_, pixels_.data(),
                                    kOsMesaUnsignedByte, kSurfaceSize, kSurfaceSize) == 0) {
      throw Unavailable("OSMesaMakeCurrent failed");
    }
  }

  void* FindFunction(const char* name) override {
    return osmesa_.Call<void*>("OSMesaGetProcAddress", name);
  }

 private:
  const OsMesaLibrary& osmesa_;
  std::array<std::uint32_t, kSurfaceSize * kSurfaceSize> pixels_{};
  void* context_ = nullptr;
  Cleanup cleanup_;
};

class OsMesaDevice : public Device {
 public:
  explicit OsMesaDevice(const OsMesaLibrary& osmesa) : osmesa_(osmesa) {}

  static DeviceInfo Inspect(const OsMesaLibrary& /*osmesa*/) {
    return {"Mesa's off-screen renderer", true};
  }

  // OSMesa lists no formats. It rounds every request to one of these depth and stencil buffers.
  RendererFacts Describe() override {
    std::vector<PixelFormat> formats;
    for (const auto& [depth, stencil] : {std::pair{0, 0}, {16, 0}, {24, 0}, {24, 8}}) {
      formats.push_back({.id = static_cast<int>(formats.size()) + 1,
                         .buffers = {.color = 32, .alpha = 8, .depth = depth, .stencil = stencil},
                         .gles = false});
    }
    return {.window_system = "OSMesa",
            .accelerated = false,
            .apis = {Api::kGl},
            .values = OsmesaValues(ExtensionList{}),
            .pixel_formats = formats};
  }

  std::unique_ptr<Context> CreateContext(const ContextRequest& request) override {
    if (request.kind == ContextKind::kGles) throw Unavailable("OSMesa has no OpenGL ES");
    return MadeCurrent(std::make_unique<OsMesaContext>(osmesa_, request));
  }

 private:
  const OsMesaLibrary& osmesa_;
};

}  // namespace

std::unique_ptr<Platform> OpenOsMesa(const std::string& library) {
  return std::make_unique<SingleDevicePlatform<OsMesaDevice, OsMesaLibrary>>(library);
}

}  // namespace glgate
