// Wayland's generated stubs are inline functions of its headers, so the three requests that we need
// are marshalled here.
#include <cstdint>
#include <deque>

#include "base/text.h"
#include "os/environment.h"
#include "platform/common.h"
#include "platform/egl/native_display.h"
#include "platform/system_library.h"

namespace glgate {
namespace {

// Opcodes of wayland.xml.
constexpr std::uint32_t kDisplayGetRegistry = 1;
constexpr std::uint32_t kRegistryBind = 0;
constexpr std::uint32_t kCompositorCreateSurface = 0;
constexpr std::uint32_t kSurfaceDestroy = 0;

using WaylandGlobals = std::multimap<std::string, std::uint32_t>;  // interface -> global's number

struct RegistryListener {
  static void Added(void* globals, void* /*registry*/, std::uint32_t number, const char* interface,
                    std::uint32_t /*version*/) {
    static_cast<WaylandGlobals*>(globals)->emplace(interface, number);
  }
  static void Removed(void* /*globals*/, void* /*registry*/, std::uint32_t /*number*/) {}

  decltype(&Added) added = Added;
  decltype(&Removed) removed = Removed;
};

struct WaylandOutput {
  int x = 0, y = 0, width = 0, height = 0;
};

struct OutputListener {
  static void Geometry(void* output, void* /*proxy*/, int x, int y, int /*width_mm*/,
                       int /*height_mm*/, int /*subpixel*/, const char* /*make*/,
                       const char* /*model*/, int /*transform*/) {
    static_cast<WaylandOutput*>(output)->x = x;
    static_cast<WaylandOutput*>(output)->y = y;
  }
  static void Mode(void* output, void* /*proxy*/, std::uint32_t flags, int width, int height,
                   int /*refresh*/) {
    if ((flags & 1) == 0) return;  // not the current mode
    static_cast<WaylandOutput*>(output)->width = width;
    static_cast<WaylandOutput*>(output)->height = height;
  }

  decltype(&Geometry) geometry = Geometry;
  decltype(&Mode) mode = Mode;
};

class NativeWayland : public NativeDisplay {
 public:
  NativeWayland() {
    // libwayland would complain on stderr and give no reason.
    if (!name_.starts_with('/') && !os::Variable("XDG_RUNTIME_DIR")) {
      throw Unavailable("XDG_RUNTIME_DIR is not set, so there is no Wayland compositor");
    }
    display_ = client_.Call<void*>("wl_display_connect", name_.c_str());
    if (display_ == nullptr) throw Unavailable("cannot connect to the Wayland display " + name_);
    cleanup_.Add([this] { client_.Call<void>("wl_display_disconnect", display_); });

    registry_ = Own(construct_(display_, kDisplayGetRegistry, Interface("wl_registry"), nullptr));
    Listen(registry_, &registry_listener_, &globals_);
    for (const auto& [interface, number] : WaylandGlobals(globals_)) {
      if (interface == "wl_compositor") compositor_ = Bind(interface, number);
      if (interface == "wl_output") {
        Listen(Bind(interface, number), &output_listener_, &outputs_.emplace_back());
      }
    }
    if (compositor_ == nullptr) throw Unavailable(name_ + " has no wl_compositor");
  }

  void* Handle() override { return display_; }

  // A surface without a role is never shown.
  void* MakeWindow(int /*visual_id*/, Cleanup& owner) override {
    void* surface =
        construct_(compositor_, kCompositorCreateSurface, Interface("wl_surface"), nullptr);
    if (surface == nullptr) throw Unavailable("cannot create a Wayland surface");
    owner.Add([this, surface] {
      marshal_(surface, kSurfaceDestroy);
      client_.Call<void>("wl_proxy_destroy", surface);
    });
    void* window = egl_.Call<void*>("wl_egl_window_create", surface, kSurfaceSize, kSurfaceSize);
    if (window == nullptr) throw Unavailable("wl_egl_window_create failed");
    owner.Add([this, window] { egl_.Call<void>("wl_egl_window_destroy", window); });
    return window;
  }

  DeviceInfo Inspect() override {
    std::vector<std::string> places;
    places.reserve(outputs_.size());
    for (const WaylandOutput& output : outputs_) {
      places.push_back(MonitorText(output.width, output.height, output.x, output.y));
    }
    return {"the Wayland display", std::nullopt, {{kMonitorsProperty, Join(places, ", ")}}};
  }

 private:
  void* Interface(const std::string& name) const {
    return client_.Need((name + "_interface").c_str()).value;
  }

  void* Own(void* proxy) {
    if (proxy == nullptr) throw Unavailable("cannot create a Wayland object");
    cleanup_.Add([this, proxy] { client_.Call<void>("wl_proxy_destroy", proxy); });
    return proxy;
  }

  // Binds version 1 of the interface, which has all that we use.
  void* Bind(const std::string& interface, std::uint32_t number) {
    return Own(construct_versioned_(registry_, kRegistryBind, Interface(interface), 1, number,
                                    interface.c_str(), 1U, nullptr));
  }

  // Returns once the object's first events have arrived.
  void Listen(void* proxy, void* listener, void* data) const {
    client_.Call<int>("wl_proxy_add_listener", proxy, listener, data);
    if (client_.Call<int>("wl_display_roundtrip", display_) < 0) {
      throw Unavailable("lost the connection to the Wayland display " + name_);
    }
  }

  SystemLibrary client_ = SystemLibrary({"libwayland-client.so.0"});
  SystemLibrary egl_ = SystemLibrary({"libwayland-egl.so.1"});
  void (*marshal_)(void*, std::uint32_t, ...) = client_.Need("wl_proxy_marshal");
  void* (*construct_)(void*, std::uint32_t, void*,
                      ...) = client_.Need("wl_proxy_marshal_constructor");
  void* (*construct_versioned_)(void*, std::uint32_t, void*, std::uint32_t,
                                ...) = client_.Need("wl_proxy_marshal_constructor_versioned");

  std::string name_ = os::Variable("WAYLAND_DISPLAY").value_or("wayland-0");
  RegistryListener registry_listener_;
  OutputListener output_listener_;
  WaylandGlobals globals_;
  std::deque<WaylandOutput> outputs_;  // listeners hold their addresses
  void* display_ = nullptr;
  void* registry_ = nullptr;
  void* compositor_ = nullptr;
  Cleanup cleanup_;
};

}  // namespace

std::unique_ptr<NativeDisplay> ConnectToWayland() { return std::make_unique<NativeWayland>(); }

}  // namespace glgate
