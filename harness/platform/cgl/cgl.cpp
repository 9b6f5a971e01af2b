#include "platform/cgl/cgl.h"

#include "base/fmt.h"
#include "platform/cgl/cgl_context.h"
#include "platform/cgl/cgl_formats.h"
#include "platform/common.h"

namespace glgate {
namespace {

std::string CglHex(int bits) { return fmt::format("{:#010x}", static_cast<unsigned>(bits)); }

class CglDevice : public Device {
 public:
  CglDevice(const CglLibrary& cgl, const CglRenderer& renderer)
      : cgl_(cgl), renderer_(renderer), formats_(ListCglFormats(cgl, renderer)) {
    if (formats_.empty()) throw Unavailable("CGL has no pixel format for this renderer");
  }

  RendererFacts Describe() override {
    RendererFacts facts{.window_system = "CGL",
                        .accelerated = renderer_.accelerated,
                        .apis = {Api::kGl},
                        .properties = {{"renderer_id", CglHex(renderer_.id)}},
                        .values = CglValues(ExtensionList{}),
                        .pixel_formats = formats_};
    if (renderer_.video_memory_mib) {
      facts.properties[kVideoMemoryProperty] = std::to_string(*renderer_.video_memory_mib);
    }
    return facts;
  }

  std::unique_ptr<Context> CreateContext(const ContextRequest& request) override {
    return CreateCglContext(cgl_, renderer_, request);
  }

 private:
  const CglLibrary& cgl_;
  CglRenderer renderer_;
  std::vector<PixelFormat> formats_;
};

class CglPlatform : public Platform {
 public:
  explicit CglPlatform(const std::string& library) : cgl_(library), renderers_(cgl_.Renderers()) {}

  std::vector<std::string> ListDevices() override {
    std::vector<std::string> ids;
    ids.reserve(renderers_.size());
    for (const CglRenderer& renderer : renderers_) ids.push_back(CglHex(renderer.id));
    return ids;
  }

  DeviceInfo Inspect(const std::string& id) override {
    const CglRenderer& renderer = Renderer(id);
    return {.software = !renderer.accelerated,
            .properties = {{"display_mask", CglHex(renderer.display_mask)},
                           {"online", renderer.online ? "yes" : "no"}}};
  }

  std::unique_ptr<Device> Start(const std::string& id) override {
    return std::make_unique<CglDevice>(cgl_, Renderer(id));
  }

 private:
  const CglRenderer& Renderer(const std::string& id) {
    return renderers_[IndexOfDevice(ListDevices(), id)];
  }

  CglLibrary cgl_;
  std::vector<CglRenderer> renderers_;
};

}  // namespace

std::unique_ptr<Platform> OpenCgl(const std::string& library) {
  return std::make_unique<CglPlatform>(library);
}

}  // namespace glgate
