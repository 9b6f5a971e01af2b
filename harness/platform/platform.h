// The one interface to window systems. Nothing outside this folder knows which one is in use.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "model/facts.h"

namespace glgate {

// Keys of RendererFacts::properties that are used in more than one place.
inline constexpr char kDescriptionProperty[] = "description";  // a GPU's is its DRM node
inline constexpr char kPrimaryNodeProperty[] = "drm_primary_node";
inline constexpr char kHiddenDevicesProperty[] = "hidden_devices";  // by LIBGL_ALWAYS_SOFTWARE
inline constexpr char kMonitorsProperty[] = "monitors";
inline constexpr char kVideoMemoryProperty[] = "video_memory_mib";

// A platform, device or context cannot be had. The message gives a reason that the user can act on.
class Unavailable : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The platform's library is not installed. Only then may another platform be used in its place.
class LibraryMissing : public Unavailable {
 public:
  using Unavailable::Unavailable;
};

// glgate has no way to try this on the platform. The driver may well be able to do it.
class CannotTry : public Unavailable {
 public:
  using Unavailable::Unavailable;
};

// A context with a small framebuffer of its own. It must not outlive its device.
class Context {
 public:
  virtual ~Context() = default;

  virtual void MakeCurrent() = 0;

  // Any GL function, core ones too, or null. The context must be current.
  virtual void* FindFunction(const char* name) = 0;

  // Whether the GPU would process the current state's vertices and fragments. Only CGL can tell.
  virtual std::optional<bool> ProcessesVerticesOnGpu() { return std::nullopt; }
  virtual std::optional<bool> ProcessesFragmentsOnGpu() { return std::nullopt; }
};

struct ContextRequest {
  ContextKind kind = ContextKind::kGlCompat;  // never kGl
  Version version;  // the minimum; {1, 0} asks for a legacy context of any version
  std::optional<PixelFormat> format;  // one that the device lists, if it lists any
};

// One renderer of a platform, which has been initialised.
class Device {
 public:
  virtual ~Device() = default;

  // Fills in what the platform knows: window_system, accelerated, apis, properties,
  // values and pixel_formats.
  virtual RendererFacts Describe() = 0;

  // The new context is current.
  virtual std::unique_ptr<Context> CreateContext(const ContextRequest& request) = 0;
};

struct DeviceInfo {
  std::string description;       // for a person, such as "/dev/dri/renderD128"
  std::optional<bool> software;  // if the platform says so before the device is started
  std::map<std::string, std::string> properties;  // those known before it is started
};

// Devices must not outlive their platform. Every function here and above may throw Unavailable.
class Platform {
 public:
  virtual ~Platform() = default;

  // Short IDs in a stable order. It queries no device, so one that crashes cannot hide the others.
  virtual std::vector<std::string> ListDevices() = 0;

  // What can be learnt without starting the device.
  virtual DeviceInfo Inspect(const std::string& id) = 0;

  virtual std::unique_ptr<Device> Start(const std::string& id) = 0;
};

}  // namespace glgate
