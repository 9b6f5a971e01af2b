#include "platform/glx/glx.h"

#include "base/fmt.h"
#include "platform/common.h"
#include "platform/create_context_arb.h"
#include "platform/glx/glx_screen.h"

namespace glgate {
namespace {

// GLX_MESA_query_renderer
constexpr int kGlxRendererVendorId = 0x8183;
constexpr int kGlxRendererDeviceId = 0x8184;
constexpr int kGlxRendererAccelerated = 0x8186;
constexpr int kGlxRendererVideoMemory = 0x8187;

class GlxDevice : public Device {
 public:
  GlxDevice(const SystemLibrary& glx, const X11Display& x11, int number)
      : screen_{glx, x11, number} {
    if (screen_.Call<int>("glXQueryVersion", &version_.major, &version_.minor) == 0) {
      throw Unavailable("the X server has no GLX, or no GLX driver supports it");
    }
    if (version_ < Version{1, 3}) {
      throw Unavailable("GLX 1.3 is needed, and this is " + VersionText(version_));
    }
    screen_.extensions =
        ExtensionSet::Parse(TextOf(screen_.Call<const char*>("glXQueryExtensionsString", number)));
    ReadConfigs();
  }

  RendererFacts Describe() override {
    RendererFacts facts{.window_system = "GLX", .apis = {Api::kGl}};
    const bool gles = OffersGles("GLX", screen_.extensions);
    if (gles) facts.apis.push_back(Api::kGles);
    facts.values = GlxValues(ExtensionList{screen_.extensions}, VersionText(version_));
    DescribeRenderer(facts);
    facts.pixel_formats.emplace();
    for (const auto& [id, config] : configs_) {
      facts.pixel_formats->push_back({.id = id, .buffers = BuffersOf(config), .gles = gles});
    }
    return facts;
  }

  std::unique_ptr<Context> CreateContext(const ContextRequest& request) override {
    return CreateGlxContext(screen_, ConfigOf(configs_, request), request);
  }

 private:
  void ReadConfigs() {
    int count = 0;
    void** all = screen_.Call<void**>("glXGetFBConfigs", screen_.number, &count);
    if (all == nullptr) throw Unavailable("the screen has no GLX framebuffer configs");
    for (void* config : std::span(all, count)) {
      const bool pbuffers = (screen_.Attribute(config, kGlxDrawableType) & kGlxPbufferBit) != 0;
      if ((screen_.Attribute(config, kGlxRenderType) & kGlxRgbaBit) != 0 &&
          (pbuffers || screen_.HasWindows(config))) {
        configs_[screen_.Attribute(config, kGlxConfigId)] = config;
      }
    }
    screen_.x11.Free(all);
  }

  Buffers BuffersOf(void* config) const {
    const auto get = [&](GlxConfigAttribute name) { return screen_.Attribute(config, name); };
    return {.color = get(kGlxRedSize) + get(kGlxGreenSize) + get(kGlxBlueSize) + get(kGlxAlphaSize),
            .alpha = get(kGlxAlphaSize),
            .depth = get(kGlxDepthSize),
            .stencil = get(kGlxStencilSize),
            .samples = get(kGlxSamples),
            .double_buffer = get(kGlxDoubleBuffer) != 0};
  }

  std::optional<unsigned> RendererInteger(int name) const {
    if (!screen_.extensions.Has("GLX_MESA_query_renderer")) return std::nullopt;
    int (*query)(void*, int, int, int, unsigned*) =
        screen_.FindFunction("glXQueryRendererIntegerMESA");
    unsigned value = 0;
    if (query == nullptr || query(screen_.x11.handle(), screen_.number, 0, name, &value) == 0) {
      return std::nullopt;
    }
    return value;
  }

  void DescribeRenderer(RendererFacts& facts) const {
    if (const auto accelerated = RendererInteger(kGlxRendererAccelerated)) {
      facts.accelerated = *accelerated != 0;
    }
    if (const auto megabytes = RendererInteger(kGlxRendererVideoMemory)) {
      facts.properties[kVideoMemoryProperty] = std::to_string(*megabytes);
    }
    const auto vendor = RendererInteger(kGlxRendererVendorId);
    const auto device = RendererInteger(kGlxRendererDeviceId);
    if (vendor && device && *vendor != 0xFFFFFFFF) {  // that value means "not a PCI device"
      facts.properties["pci_id"] = fmt::format("{:04x}:{:04x}", *vendor, *device);
    }
  }

  GlxScreen screen_;
  Version version_;
  std::map<int, void*> configs_;  // by GLX_FBCONFIG_ID
};

class GlxPlatform : public Platform {
 public:
  explicit GlxPlatform(const std::string& library) : glx_({"libGLX.so.0", "libGL.so.1"}, library) {}

  std::vector<std::string> ListDevices() override {
    std::vector<std::string> screens = NumberedDevices(x11_.ScreenCount());
    std::swap(screens.front(), screens.at(x11_.DefaultScreen()));
    return screens;
  }

  DeviceInfo Inspect(const std::string& id) override { return x11_.Inspect(Screen(id)); }

  std::unique_ptr<Device> Start(const std::string& id) override {
    return std::make_unique<GlxDevice>(glx_, x11_, Screen(id));
  }

 private:
  int Screen(const std::string& id) const {
    return static_cast<int>(IndexOfDevice(NumberedDevices(x11_.ScreenCount()), id));
  }

  SystemLibrary glx_;
  X11Display x11_;
};

}  // namespace

std::unique_ptr<Platform> OpenGlx(const std::string& library) {
  return std::make_unique<GlxPlatform>(library);
}

}  // namespace glgate
