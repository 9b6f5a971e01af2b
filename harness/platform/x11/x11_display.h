// The little of Xlib that GLX and EGL need, declared here so that the build needs no X headers.
#pragma once

#include <map>
#include <string>

#include "platform/cleanup.h"
#include "platform/system_library.h"

namespace glgate {

using XId = unsigned long;

// A connection to the server that DISPLAY names. Throws Unavailable.
class X11Display {
 public:
  X11Display();

  void* handle() const { return handle_; }
  int ScreenCount() const;
  int DefaultScreen() const;

  // A window that is never mapped.
  XId MakeWindow(int screen, XId visual_id, Cleanup& owner) const;

  // The screen's size and, with RandR 1.5, its monitors.
  std::map<std::string, std::string> Properties(int screen) const;

  // "screen 0 of :1, 1280x1024".
  std::string Description(int screen) const;

  void Free(void* data) const;

 private:
  XId Root(int screen) const;
  std::string Size(int screen) const;
  std::string Monitors(int screen) const;

  SystemLibrary xlib_;
  std::string name_;
  void* handle_ = nullptr;
  Cleanup cleanup_;
};

}  // namespace glgate
