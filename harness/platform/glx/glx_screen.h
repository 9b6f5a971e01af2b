#pragma once

#include "platform/platform.h"
#include "platform/x11/x11_display.h"

namespace glgate {

// Attributes of framebuffer configs, and their bits.
enum GlxConfigAttribute {
  kGlxDoubleBuffer = 5,
  kGlxRedSize = 8,
  kGlxGreenSize = 9,
  kGlxBlueSize = 10,
  kGlxAlphaSize = 11,
  kGlxDepthSize = 12,
  kGlxStencilSize = 13,
  kGlxVisualId = 0x800B,
  kGlxDrawableType = 0x8010,
  kGlxRenderType = 0x8011,
  kGlxConfigId = 0x8013,
  kGlxSamples = 100001,
};
inline constexpr int kGlxWindowBit = 1;
inline constexpr int kGlxPbufferBit = 4;
inline constexpr int kGlxRgbaBit = 1;

// What both a screen's device and its contexts need to know.
struct GlxScreen {
  const SystemLibrary& glx;
  const X11Display& x11;
  int number = 0;
  ExtensionSet extensions;

  // Calls a function whose first parameter is the display.
  template <typename Result, typename... Arguments>
  Result Call(const char* function, Arguments... arguments) const {
    return glx.Call<Result>(function, x11.handle(), arguments...);
  }

  // Most libraries return an address for any name at all, so check the extension first.
  Address FindFunction(const char* name) const {
    return {glx.Call<void*>("glXGetProcAddressARB", name)};
  }

  // 0 if the query fails.
  int Attribute(void* config, GlxConfigAttribute name) const {
    int value = 0;
    return Call<int>("glXGetFBConfigAttrib", config, int{name}, &value) == 0 ? value : 0;
  }

  bool HasWindows(void* config) const {
    return (Attribute(config, kGlxDrawableType) & kGlxWindowBit) != 0 &&
           Attribute(config, kGlxVisualId) != 0;
  }
};

std::unique_ptr<Context> CreateGlxContext(const GlxScreen& screen, void* config,
                                          const ContextRequest& request);

}  // namespace glgate
