#include "platform/x11/x11_display.h"

#include "base/fmt.h"
#include "base/text.h"
#include "os/environment.h"
#include "platform/common.h"

namespace glgate {
namespace {

struct XVisualInfo {
  void* visual;
  XId visual_id;
  int screen, depth, visual_class;
  unsigned long red_mask, green_mask, blue_mask;
  int colormap_size, bits_per_rgb;
};

struct XSetWindowAttributes {
  XId background_pixmap, background_pixel, border_pixmap, border_pixel;
  int bit_gravity, win_gravity, backing_store;
  unsigned long backing_planes, backing_pixel;
  int save_under;
  long event_mask, do_not_propagate_mask;
  int override_redirect;
  XId colormap, cursor;
};

struct XRRMonitorInfo {
  XId name;
  int primary, automatic, output_count, x, y, width, height, width_mm, height_mm;
  XId* outputs;
};

constexpr long kXVisualIdAndScreenMask = 0x1 | 0x2;
constexpr unsigned long kXBorderPixelAndColormap = 1 << 3 | 1 << 13;
constexpr unsigned kXInputOutput = 1;

// GLX reports a refused context as an X error, on which Xlib's default handler would exit.
int IgnoreXError(void* /*display*/, void* /*event*/) { return 0; }

}  // namespace

X11Display::X11Display() : xlib_({"libX11.so.6", "libX11.so"}) {
  const std::string name = os::Variable("DISPLAY").value_or("");
  if (name.empty()) throw Unavailable("DISPLAY is not set; xvfb-run provides an X server");
  handle_ = xlib_.Call<void*>("XOpenDisplay", name.c_str());
  if (handle_ == nullptr) throw Unavailable("cannot open the X display " + name);
  cleanup_.Add([this] { xlib_.Call<int>("XCloseDisplay", handle_); });
  xlib_.Call<void*>("XSetErrorHandler", &IgnoreXError);
}

int X11Display::ScreenCount() const { return xlib_.Call<int>("XScreenCount", handle_); }

int X11Display::DefaultScreen() const { return xlib_.Call<int>("XDefaultScreen", handle_); }

XId X11Display::Root(int screen) const { return xlib_.Call<XId>("XRootWindow", handle_, screen); }

void X11Display::Free(void* data) const { xlib_.Call<int>("XFree", data); }

XId X11Display::MakeWindow(int screen, XId visual_id, Cleanup& owner) const {
  XVisualInfo wanted{.visual_id = visual_id, .screen = screen};
  int count = 0;
  auto* visual =
      xlib_.Call<XVisualInfo*>("XGetVisualInfo", handle_, kXVisualIdAndScreenMask, &wanted, &count);
  if (visual == nullptr) throw Unavailable(fmt::format("there is no X visual {:#x}", visual_id));
  owner.Add([this, visual] { Free(visual); });

  const XId colormap = xlib_.Call<XId>("XCreateColormap", handle_, Root(screen), visual->visual, 0);
  owner.Add([this, colormap] { xlib_.Call<int>("XFreeColormap", handle_, colormap); });
  XSetWindowAttributes attributes{.colormap = colormap};
  const XId window = xlib_.Call<XId>("XCreateWindow", handle_, Root(screen), 0, 0, kSurfaceSize,
                                     kSurfaceSize, 0U, visual->depth, kXInputOutput, visual->visual,
                                     kXBorderPixelAndColormap, &attributes);
  owner.Add([this, window] { xlib_.Call<int>("XDestroyWindow", handle_, window); });
  xlib_.Call<int>("XSync", handle_, 0);
  return window;
}

// Empty if the server lacks RandR 1.5.
std::string X11Display::Monitors(int screen) const {
  try {
    const SystemLibrary randr({"libXrandr.so.2"});
    Version version;
    if (randr.Call<int>("XRRQueryVersion", handle_, &version.major, &version.minor) == 0 ||
        version < Version{1, 5}) {
      return "";
    }
    int count = 0;
    auto* monitors =
        randr.Call<XRRMonitorInfo*>("XRRGetMonitors", handle_, Root(screen), 1, &count);
    if (monitors == nullptr) return "";
    std::vector<std::string> places;
    for (const XRRMonitorInfo& monitor : std::span(monitors, count)) {
      places.push_back(MonitorText(monitor.width, monitor.height, monitor.x, monitor.y));
    }
    randr.Call<void>("XRRFreeMonitors", monitors);
    return Join(places, ", ");
  } catch (const Unavailable&) {
    return "";
  }
}

// The display's name is left out, since xvfb-run changes it from run to run.
DeviceInfo X11Display::Inspect(int screen) const {
  DeviceInfo info{fmt::format("X screen {}", screen)};
  info.properties["screen_size"] =
      fmt::format("{}x{}", xlib_.Call<int>("XDisplayWidth", handle_, screen),
                  xlib_.Call<int>("XDisplayHeight", handle_, screen));
  if (const std::string monitors = Monitors(screen); !monitors.empty()) {
    info.properties[kMonitorsProperty] = monitors;
  }
  return info;
}

}  // namespace glgate
