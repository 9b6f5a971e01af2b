#include "platform/egl/native_display.h"
#include "platform/x11/x11_display.h"

namespace glgate {
namespace {

class NativeX11 : public NativeDisplay {
 public:
  void* Handle() override { return x11_.handle(); }

  void* MakeWindow(int visual_id, Cleanup& owner) override {
    // EGL takes the address of the window's ID, so `owner` keeps that ID alive.
    auto window = std::make_shared<XId>(x11_.MakeWindow(x11_.DefaultScreen(), visual_id, owner));
    owner.Add([window] {});
    return window.get();
  }

  DeviceInfo Inspect() override { return x11_.Inspect(x11_.DefaultScreen()); }

 private:
  X11Display x11_;
};

}  // namespace

std::unique_ptr<NativeDisplay> ConnectToX11() { return std::make_unique<NativeX11>(); }

}  // namespace glgate
