// The one interface to window systems. Nothing outside this folder knows which one is in use.
#pragma once

#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "model/facts.h"

namespace glgate {

// A platform, device or context said no. That is an answer, with a reason a person can act on.
class Unavailable : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The platform's library is not installed: the only reason for which another may stand in for it.
class LibraryMissing : public Unavailable {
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
  Version version;                    // at least; {1, 0} asks for whatever there is, in the old way
  std::optional<PixelFormat> format;  // one of the device's own; none only if it lists none
};

// One renderer of a platform, started.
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
  std::map<std::string, std::string> properties;  // of its displays; Describe gives the rest
};

// Devices must not outlive their platform. Every function here and above may throw Unavailable.
class Platform {
 public:
  virtual ~Platform() = default;

  // Short IDs in a stable order. Asks the devices nothing, so that a bad one costs no other.
  virtual std::vector<std::string> ListDevices() = 0;

  // As much as can be had without starting the device.
  virtual DeviceInfo Inspect(const std::string& id) = 0;

  virtual std::unique_ptr<Device> Start(const std::string& id) = 0;
};

}  // namespace glgate
