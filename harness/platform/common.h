// Helpers that several platforms share.
#pragma once

#include <span>

#include "platform/platform.h"

namespace glgate {

// The width and height of every context's own framebuffer.
inline constexpr int kSurfaceSize = 16;

// A monitor's size and position as xrandr writes them: "1920x1080+0+0".
std::string MonitorText(int width, int height, int x, int y);

// A C string from a driver; empty if it is null.
inline std::string TextOf(const char* text) { return text != nullptr ? text : ""; }

// The device IDs "0", "1" and so on.
std::vector<std::string> NumberedDevices(std::size_t count);

// The index of `id` in `ids`. Throws Unavailable, listing them all, if it is not there.
std::size_t IndexOfDevice(std::span<const std::string> ids, const std::string& id);

// The request's format. Throws Unavailable if it has none.
const PixelFormat& FormatOf(const ContextRequest& request);

// The entry of `configs` for the ID of the request's format. Throws Unavailable if there is none.
void* ConfigOf(const std::map<int, void*>& configs, const ContextRequest& request);

inline std::unique_ptr<Context> MadeCurrent(std::unique_ptr<Context> context) {
  context->MakeCurrent();
  return context;
}

// Whether a legacy creation call will do, which takes neither a version nor a profile.
inline bool IsLegacy(const ContextRequest& request) {
  return request.kind == ContextKind::kGlCompat && request.version < Version{3, 0};
}

// For messages: "a gl-core 3.2 context".
std::string RequestText(const ContextRequest& request);

}  // namespace glgate
