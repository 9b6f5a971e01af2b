#include "os/render_nodes.h"

#include <dirent.h>

#include <algorithm>

#include "os/posix/descriptor.h"

namespace glgate::os {

namespace {

// Mesa's drm-shim poses as a node by intercepting opendir, which std::filesystem does not call.
std::vector<std::string> NodesNamed(std::string_view prefix) {
  DIR* folder = opendir(kRenderNodeFolder);
  if (folder == nullptr) return {};
  std::vector<std::string> names;
  while (const dirent* entry = readdir(folder)) {
    if (std::string_view(entry->d_name).starts_with(prefix)) names.emplace_back(entry->d_name);
  }
  closedir(folder);
  std::sort(names.begin(), names.end(), [](const std::string& a, const std::string& b) {
    return a.size() != b.size() ? a.size() < b.size() : a < b;
  });
  // The shim's node may have the name of a real one.
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return names;
}

}  // namespace

std::vector<std::string> RenderNodes() {
  std::vector<std::string> nodes = NodesNamed("renderD");
  return nodes.empty() ? NodesNamed("card") : nodes;
}

RenderNode::RenderNode(const std::string& name)
    : descriptor_(open(PathOf(name).c_str(), O_RDWR | O_CLOEXEC)) {
  if (descriptor_ < 0) ThrowErrno("cannot open the render node");
}

RenderNode::~RenderNode() { close(descriptor_); }

}  // namespace glgate::os
