// What several platforms do alike.
#pragma once

#include <span>

#include "platform/platform.h"

namespace glgate {

// The width and height of every context's own framebuffer.
inline constexpr int kSurfaceSize = 16;

// Keys of RendererFacts::properties that several platforms have.
inline constexpr char kMonitorsProperty[] = "monitors";
inline constexpr char kVideoMemoryProperty[] = "video_memory_mib";

// "1920x1080+0+0".
std::string MonitorText(int width, int height, int x, int y);

// "" for null.
inline std::string TextOf(const char* text) { return text != nullptr ? text : ""; }

// "0", "1" and so on.
std::vector<std::string> NumberedDevices(std::size_t count);

// Where `id` is in `ids`. Throws Unavailable, naming them all, if it is not.
std::size_t IndexOfDevice(std::span<const std::string> ids, const std::string& id);

// The request's format. Throws Unavailable if it has none.
const PixelFormat& FormatOf(const ContextRequest& request);

// The entry of `configs` for the ID of the request's format. Throws Unavailable if there is none.
void* ConfigOf(const std::map<int, void*>& configs, const ContextRequest& request);

inline std::unique_ptr<Context> MadeCurrent(std::unique_ptr<Context> context) {
  context->MakeCurrent();
  return context;
}

// Whether the request can be met without the means to ask for a version or a profile.
inline bool IsLegacy(const ContextRequest& request) {
  return request.kind == ContextKind::kGlCompat && request.version < Version{3, 0};
}

// "a gl-core 3.2 context".
std::string RequestText(const ContextRequest& request);

// Mesa calls every driver software that presents through memory, but zink, virgl and D3D12 may
// pass the work on to a GPU. For those this gives no word, and their names decide.
std::optional<bool> AcceleratedByMesasWord(bool says_software);

}  // namespace glgate
