#include "platform/common.h"

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"

namespace glgate {

std::string MonitorText(int width, int height, int x, int y) {
  return fmt::format("{}x{}{:+}{:+}", width, height, x, y);
}

std::vector<std::string> NumberedDevices(std::size_t count) {
  std::vector<std::string> ids;
  while (ids.size() < count) ids.push_back(std::to_string(ids.size()));
  return ids;
}

std::size_t IndexOfDevice(std::span<const std::string> ids, const std::string& id) {
  const auto found = std::find(ids.begin(), ids.end(), id);
  if (found == ids.end()) {
    throw Unavailable(fmt::format("there is no device {} (devices: {})", id,
                                  ids.empty() ? "none" : Join(ids, ", ")));
  }
  return static_cast<std::size_t>(found - ids.begin());
}

const PixelFormat& FormatOf(const ContextRequest& request) {
  if (!request.format) {
    throw Unavailable(fmt::format("no pixel format supports {}", TitleOf(ApiOf(request.kind))));
  }
  return *request.format;
}

void* ConfigOf(const std::map<int, void*>& configs, const ContextRequest& request) {
  const int id = FormatOf(request).id;
  const auto found = configs.find(id);
  if (found == configs.end()) throw Unavailable(fmt::format("there is no pixel format {}", id));
  return found->second;
}

std::string RequestText(const ContextRequest& request) {
  if (IsLegacy(request)) return "a gl-compat context";
  return fmt::format("a {} {} context", NameOf(request.kind), VersionText(request.version));
}

}  // namespace glgate
