// Which displays each of the EGL platforms offers.
#include "platform/egl/egl.h"

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"
#include "os/environment.h"
#include "os/render_nodes.h"
#include "platform/common.h"
#include "platform/device_choice.h"
#include "platform/driver_variables.h"
#include "platform/egl/egl_display.h"

namespace glgate {
namespace {

// ANGLE's extensions are not in the registry.
constexpr EGLenum kPlatformAngle = 0x3202;
constexpr EGLint kAngleType = 0x3203;
constexpr EGLint kAngleVulkan = 0x3450;
constexpr EGLint kAngleDeviceType = 0x3209;
constexpr EGLint kAngleSwiftShader = 0x3487;
constexpr EGLint kAngleNativePlatform = 0x348F;

constexpr char kInstallMesa[] =
    "without a GPU, install Mesa's EGL driver: libegl1, libegl-mesa0 and libgl1-mesa-dri on Debian";

// One device of a platform: the arguments of eglGetPlatformDisplayEXT.
struct EglTarget {
  std::string id;
  DeviceInfo info;
  EGLenum platform = EGL_NONE;  // EGL_NONE means eglGetDisplay's default display
  void* handle = nullptr;
  std::vector<EGLint> attributes;
  std::shared_ptr<NativeDisplay> native;  // a render node gets its own when it is started
};

bool HasAnyOf(const EglLibrary& egl, std::initializer_list<const char*> client_extensions) {
  return std::any_of(client_extensions.begin(), client_extensions.end(),
                     [&egl](const char* name) { return egl.client_extensions.Has(name); });
}

// A driver that is too old for client extensions is built for one window system. It is GBM if the
// library has GBM's functions, and eglGetDisplay then takes a GBM device.
bool OffersGbm(const EglLibrary& egl) {
  return HasAnyOf(egl, {"EGL_KHR_platform_gbm", "EGL_MESA_platform_gbm"}) ||
         (egl.client_extensions == ExtensionSet() &&
          egl.library.Find("gbm_create_device").value != nullptr);
}

std::vector<EglTarget> GbmTargets(const EglLibrary& egl) {
  std::vector<EglTarget> targets;
  for (const std::string& node : os::RenderNodes()) {
    targets.push_back({node, InspectRenderNode(node), EGL_PLATFORM_GBM_KHR});
  }
  if (targets.empty()) {
    throw Unavailable(
        fmt::format("GBM needs a render or card node, and {} has none", os::kRenderNodeFolder));
  }
  GbmLibraryFor(egl.library);  // A missing library costs the platform, and is no fault of a GPU.
  return targets;
}

EglTarget SurfacelessTarget() {
  return {"surfaceless", {"the surfaceless display"}, EGL_PLATFORM_SURFACELESS_MESA};
}

std::vector<EglTarget> EnumeratedTargets(const EglLibrary& egl) {
  if (egl.QueryDevices == nullptr || !egl.client_extensions.Has("EGL_EXT_platform_device")) {
    return {};
  }
  EGLint count = 0;
  // An error must not count as "no devices". The surfaceless display would be used next, and it may
  // silently be llvmpipe.
  if (egl.QueryDevices(0, nullptr, &count) != EGL_TRUE) {
    throw Unavailable(egl.Failure("eglQueryDevicesEXT"));
  }
  if (count <= 0) return {};
  std::vector<EGLDeviceEXT> devices(count);
  if (egl.QueryDevices(count, devices.data(), &count) != EGL_TRUE) {
    throw Unavailable(egl.Failure("eglQueryDevicesEXT"));
  }
  devices.resize(std::min<std::size_t>(count, devices.size()));

  std::vector<EglTarget> targets;
  targets.reserve(devices.size());
  for (EGLDeviceEXT device : devices) {
    targets.push_back({std::to_string(targets.size()), {}, EGL_PLATFORM_DEVICE_EXT, device});
  }
  if (!ForcesSoftware(os::Environment())) return targets;
  // Mesa ignores LIBGL_ALWAYS_SOFTWARE when a program names a device, so it is applied here. Mesa
  // lists its software device last, so searching from the end queries no GPU.
  for (auto last = targets.rbegin(); last != targets.rend(); ++last) {
    if (!egl.DeviceExtensions(last->handle).Has("EGL_MESA_device_software")) continue;
    if (targets.size() > 1) {
      last->info.properties[kHiddenDevicesProperty] = std::to_string(targets.size() - 1);
    }
    return {*last};
  }
  return targets;
}

std::vector<EglTarget> AngleTargets(const EglLibrary& egl) {
  std::vector<EglTarget> targets = {{"default", {"ANGLE's default back end"}, kPlatformAngle}};
  if (egl.client_extensions.Has("EGL_ANGLE_platform_angle_device_type_swiftshader")) {
    std::vector<EGLint> attributes = {kAngleType, kAngleVulkan, kAngleDeviceType,
                                      kAngleSwiftShader};
    if (os::kSystem == os::System::kUnix) {  // ANGLE otherwise needs an X server
      attributes.insert(attributes.end(), {kAngleNativePlatform, EGL_PLATFORM_SURFACELESS_MESA});
    }
    targets.push_back(
        {"swiftshader", {"ANGLE on SwiftShader", true}, kPlatformAngle, nullptr, attributes});
  }
  return targets;
}

std::vector<EglTarget> HeadlessTargets(const EglLibrary& egl) {
  if (std::vector<EglTarget> devices = EnumeratedTargets(egl); !devices.empty()) return devices;
  // Android's loader lists ANGLE's extension whatever the driver is, but has no function with which
  // to ask for such a display.
  if (egl.GetPlatformDisplay != nullptr) {
    if (egl.client_extensions.Has("EGL_ANGLE_platform_angle")) return AngleTargets(egl);
    if (egl.client_extensions.Has("EGL_MESA_platform_surfaceless")) return {SurfacelessTarget()};
  }
  if (OffersGbm(egl) && egl.GetDisplay(EGLNativeDisplayType{}) == EGL_NO_DISPLAY) {
    return GbmTargets(egl);
  }
  return {{"default", {"the default display"}}};
}

// What to do when the default display does not start; empty if we cannot tell.
std::string AdviceOnDefaultDisplay(const EglLibrary& egl) {
  std::vector<std::string> options;
  if (OffersGbm(egl)) options.emplace_back("--platform egl-gbm");
  if (HasAnyOf(egl, {"EGL_EXT_platform_wayland", "EGL_KHR_platform_wayland"})) {
    options.emplace_back("--platform egl-wayland");
  }
  if (HasAnyOf(egl, {"EGL_EXT_platform_x11", "EGL_KHR_platform_x11"})) {
    options.emplace_back("--platform egl-x11");
  }
  if (!options.empty()) {
    return "pass " + Join(options, " or ") + ", or set `platform` so in a renderer file";
  }
  // This is how libglvnd answers when it finds no driver.
  return egl.GetDisplay(EGLNativeDisplayType{}) == EGL_NO_DISPLAY ? kInstallMesa : "";
}

DeviceInfo InspectEglDevice(const EglLibrary& egl, const EglTarget& target) {
  const ExtensionSet extensions = egl.DeviceExtensions(target.handle);
  if (extensions.Has("EGL_MESA_device_software")) {
    return {"Mesa's software device", true, target.info.properties};
  }
  const auto node = [&](const char* extension, EGLint name) {
    return extensions.Has(extension) ? egl.DeviceString(target.handle, name) : "";
  };
  const std::string render = node("EGL_EXT_device_drm_render_node", EGL_DRM_RENDER_NODE_FILE_EXT);
  const std::string primary = node("EGL_EXT_device_drm", EGL_DRM_DEVICE_FILE_EXT);
  if (render.empty()) return {primary.empty() ? "EGL device " + target.id : primary, false};
  DeviceInfo info{render, false};
  if (!primary.empty()) info.properties[kPrimaryNodeProperty] = primary;
  return info;
}

void RequireEglPlatform(const EglLibrary& egl, std::initializer_list<const char*> any_of) {
  if (!HasAnyOf(egl, any_of))
    throw Unavailable("no EGL driver has " + std::string(*any_of.begin()));
}

class EglPlatform : public Platform {
 public:
  EglPlatform(EglLibrary egl, std::vector<EglTarget> targets)
      : egl_(std::move(egl)), targets_(std::move(targets)) {}

  std::vector<std::string> ListDevices() override {
    std::vector<std::string> ids;
    ids.reserve(targets_.size());
    for (const EglTarget& target : targets_) ids.push_back(target.id);
    return ids;
  }

  DeviceInfo Inspect(const std::string& id) override {
    const EglTarget& target = Target(id);
    return target.platform == EGL_PLATFORM_DEVICE_EXT ? InspectEglDevice(egl_, target)
                                                      : target.info;
  }

  std::unique_ptr<Device> Start(const std::string& id) override {
    EglTarget& target = Target(id);
    if (target.platform == EGL_PLATFORM_GBM_KHR && !target.native) {
      target.native = ConnectToGbm(GbmLibraryFor(egl_.library), id);
      target.handle = target.native->Handle();
    }
    const bool is_device = target.platform == EGL_PLATFORM_DEVICE_EXT;
    try {
      return StartEglDevice(egl_, DisplayOf(target), is_device ? target.handle : nullptr,
                            target.native.get());
    } catch (const Unavailable& refusal) {
      const std::string advice = AdviceOn(target);
      if (advice.empty()) throw;
      throw Unavailable(fmt::format("{} ({})", refusal.what(), advice));
    }
  }

 private:
  std::string AdviceOn(const EglTarget& failed) const {
    if (failed.platform == EGL_NONE) return AdviceOnDefaultDisplay(egl_);
    if (failed.platform != EGL_PLATFORM_DEVICE_EXT) return "";
    if (InspectEglDevice(egl_, failed).software == true) {
      return "Mesa's software drivers are in libgl1-mesa-dri on Debian";
    }
    return ForcesSoftware(os::Environment()) ? "" : kAdviceOnNodeWithoutDriver;
  }

  EglTarget& Target(const std::string& id) { return targets_[IndexOfDevice(ListDevices(), id)]; }

  EGLDisplay DisplayOf(const EglTarget& target) const {
    if (target.platform == EGL_NONE) return egl_.GetDisplay(EGLNativeDisplayType{});
    if (egl_.GetPlatformDisplay == nullptr) {
      if (target.platform != EGL_PLATFORM_GBM_KHR)
        throw Unavailable("EGL lacks EGL_EXT_platform_base");
      return egl_.GetDisplay(reinterpret_cast<EGLNativeDisplayType>(target.handle));
    }
    std::vector<EGLint> attributes = target.attributes;
    attributes.push_back(EGL_NONE);
    return egl_.GetPlatformDisplay(target.platform, target.handle, attributes.data());
  }

  EglLibrary egl_;
  std::vector<EglTarget> targets_;
};

std::unique_ptr<Platform> EglOn(const EglLibrary& egl, EGLenum platform,
                                std::unique_ptr<NativeDisplay> native) {
  EglTarget target{"0", native->Inspect(), platform, native->Handle()};
  target.native = std::move(native);
  return std::make_unique<EglPlatform>(egl, std::vector{target});
}

EglLibrary OpenEglOrAdvise(const std::string& library) {
  try {
    return EglLibrary(library);
  } catch (const LibraryMissing& missing) {
    if (os::kSystem != os::System::kUnix) throw;
    throw LibraryMissing(fmt::format("{} ({})", missing.what(), kInstallMesa));
  }
}

}  // namespace

std::unique_ptr<Platform> OpenEgl(const std::string& library) {
  const EglLibrary egl = OpenEglOrAdvise(library);
  return std::make_unique<EglPlatform>(egl, HeadlessTargets(egl));
}

std::unique_ptr<Platform> OpenEglGbm(const std::string& library) {
  const EglLibrary egl(library);
  if (!OffersGbm(egl)) throw Unavailable("no EGL driver has EGL_KHR_platform_gbm");
  return std::make_unique<EglPlatform>(egl, GbmTargets(egl));
}

std::unique_ptr<Platform> OpenEglSurfaceless(const std::string& library) {
  const EglLibrary egl(library);
  RequireEglPlatform(egl, {"EGL_MESA_platform_surfaceless"});
  return std::make_unique<EglPlatform>(egl, std::vector{SurfacelessTarget()});
}

std::unique_ptr<Platform> OpenEglX11(const std::string& library) {
  const EglLibrary egl(library);
  RequireEglPlatform(egl, {"EGL_EXT_platform_x11", "EGL_KHR_platform_x11"});
  return EglOn(egl, EGL_PLATFORM_X11_EXT, ConnectToX11());
}

std::unique_ptr<Platform> OpenEglWayland(const std::string& library) {
  const EglLibrary egl(library);
  RequireEglPlatform(egl, {"EGL_EXT_platform_wayland", "EGL_KHR_platform_wayland"});
  return EglOn(egl, EGL_PLATFORM_WAYLAND_EXT, ConnectToWayland());
}

}  // namespace glgate
