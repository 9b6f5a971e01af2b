#include "platform/wgl/wgl.h"

#include "base/text.h"
#include "platform/create_context_arb.h"
#include "platform/single_device.h"
#include "platform/wgl/wgl_formats.h"

// On a laptop with two GPUs, NVIDIA's and AMD's drivers give a program the integrated one unless
// its .exe exports these. Games export them, so the discrete GPU is the one to check.
// NOLINTBEGIN(readability-identifier-naming): the drivers' names.
extern "C" {
__declspec(dllexport) DWORD NvOptimusEnablement = 1;
__declspec(dllexport) DWORD AmdPowerXpressRequestHighPerformance = 1;
}
// NOLINTEND(readability-identifier-naming)

namespace glgate {
namespace {

BOOL CALLBACK AddMonitor(HMONITOR /*monitor*/, HDC /*dc*/, RECT* place, LPARAM places) {
  reinterpret_cast<std::vector<std::string>*>(places)->push_back(
      MonitorText(place->right - place->left, place->bottom - place->top, place->left, place->top));
  return TRUE;
}

std::string WindowsMonitors() {
  std::vector<std::string> places;
  EnumDisplayMonitors(nullptr, nullptr, AddMonitor, reinterpret_cast<LPARAM>(&places));
  return Join(places, ", ");
}

// Nothing if the driver has no function that lists its WGL extensions.
std::optional<ExtensionList> ReadWglExtensions(WglContext& current) {
  const char*(WINAPI * arb)(HDC) = Address{current.FindFunction("wglGetExtensionsStringARB")};
  const char*(WINAPI * ext)() = Address{current.FindFunction("wglGetExtensionsStringEXT")};
  const char* names = arb != nullptr ? arb(current.dc()) : nullptr;
  if (names == nullptr && ext != nullptr) names = ext();
  if (names == nullptr) return std::nullopt;
  return ExtensionList{ExtensionSet::Parse(names)};
}

class WglDevice : public Device {
 public:
  // WGL's extensions can only be reached through a context, so a dummy context comes first. It is
  // kept, since the driver's DLL might otherwise be unloaded.
  explicit WglDevice(const WglLibrary& wgl)
      : wgl_(wgl), dummy_(wgl, 0, wgl.CreateContext, "a first context") {
    dummy_.MakeCurrent();
    listed_extensions_ = ReadWglExtensions(dummy_);
    if (listed_extensions_) extensions_ = listed_extensions_->names;
    create_with_attributes_ = Address{dummy_.FindFunction("wglCreateContextAttribsARB")};
    formats_ = ReadWglFormats(dummy_, extensions_);
  }

  static DeviceInfo Inspect(const WglLibrary& /*wgl*/) {
    return {"the primary display's driver", std::nullopt, {{kMonitorsProperty, WindowsMonitors()}}};
  }

  RendererFacts Describe() override {
    RendererFacts facts{
        .window_system = "WGL",
        .accelerated = formats_.accelerated,
        .apis = {Api::kGl},
        .values = WglValues(listed_extensions_ ? Value(*listed_extensions_) : Value()),
        .pixel_formats = formats_.formats};
    const bool gles = OffersGles("WGL", extensions_);
    if (gles) facts.apis.push_back(Api::kGles);
    for (PixelFormat& format : *facts.pixel_formats) format.gles = gles;
    return facts;
  }

  std::unique_ptr<Context> CreateContext(const ContextRequest& request) override {
    const std::vector<int> attributes = ArbContextAttributes("WGL", extensions_, request);
    if (!attributes.empty() && create_with_attributes_ == nullptr) {
      throw Unavailable("WGL lacks wglCreateContextAttribsARB");
    }
    const auto create = [&](HDC dc) {
      return attributes.empty() ? wgl_.CreateContext(dc)
                                : create_with_attributes_(dc, nullptr, attributes.data());
    };
    return MadeCurrent(
        std::make_unique<WglContext>(wgl_, FormatOf(request).id, create, RequestText(request)));
  }

 private:
  const WglLibrary& wgl_;
  WglContext dummy_;
  std::optional<ExtensionList> listed_extensions_;
  ExtensionSet extensions_;
  WglFormats formats_;
  HGLRC(WINAPI* create_with_attributes_)(HDC, HGLRC, const int*) = nullptr;
};

}  // namespace

std::unique_ptr<Platform> OpenWgl(const std::string& library) {
  return std::make_unique<SingleDevicePlatform<WglDevice, WglLibrary>>(library);
}

}  // namespace glgate
