#include <cstdint>
#include <optional>
#include <system_error>
#include <utility>

#include "os/environment.h"
#include "os/render_nodes.h"
#include "platform/common.h"
#include "platform/driver_variables.h"
#include "platform/egl/native_display.h"

namespace glgate {
namespace {

constexpr std::uint32_t kGbmUseRendering = 1 << 2;

class NativeGbm : public NativeDisplay {
 public:
  NativeGbm(SystemLibrary gbm, const std::string& node)
      : gbm_(std::move(gbm)),
        name_(node),
        node_(node),
        device_(gbm_.Call<void*>("gbm_create_device", node_.descriptor())) {
    if (device_ == nullptr) {
      throw Unavailable("gbm_create_device failed: " + gbm_.name() +
                        " has no driver for this node");
    }
    cleanup_.Add([this] { gbm_.Call<void>("gbm_device_destroy", device_); });
  }

  void* Handle() override { return device_; }

  // On GBM, a config's visual is the format of its color buffer.
  void* MakeWindow(int visual_id, Cleanup& owner) override {
    constexpr std::uint32_t kSize = kSurfaceSize;
    void* surface = gbm_.Call<void*>("gbm_surface_create", device_, kSize, kSize,
                                     static_cast<std::uint32_t>(visual_id), kGbmUseRendering);
    if (surface == nullptr) throw Unavailable("gbm_surface_create failed");
    owner.Add([this, surface] { gbm_.Call<void>("gbm_surface_destroy", surface); });
    return surface;
  }

  DeviceInfo Inspect() override { return InspectRenderNode(name_); }

 private:
  SystemLibrary gbm_;
  std::string name_;
  os::RenderNode node_;
  void* device_;
  Cleanup cleanup_;
};

}  // namespace

// A GBM device is private to the library that made it. So if libEGL has GBM inside it, as Arm's
// does, or links to one, no other will do.
SystemLibrary GbmLibraryFor(const SystemLibrary& egl) {
  if (egl.Find("gbm_create_device").value != nullptr) return egl;
  return SystemLibrary({"libgbm.so.1", "libgbm.so"});
}

// A node counts as a GPU, so that llvmpipe is refused in its place, unless software is wanted.
DeviceInfo InspectRenderNode(const std::string& node) {
  DeviceInfo info{os::RenderNode::PathOf(node)};
  if (!AsksForSoftware(os::Environment())) info.software = false;
  return info;
}

std::unique_ptr<NativeDisplay> ConnectToGbm(const SystemLibrary& gbm, const std::string& node) {
  try {
    return std::make_unique<NativeGbm>(gbm, node);
  } catch (const std::system_error& error) {
    std::string reason = error.what();
    if (error.code() == std::errc::permission_denied) {
      reason += "; join the group that owns it, usually `render` or `video`";
    }
    throw Unavailable(reason);
  }
}

}  // namespace glgate
