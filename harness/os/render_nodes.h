// DRM render nodes: the files through which Linux and the BSDs offer a GPU without its display.
#pragma once

#include <string>
#include <vector>

namespace glgate::os {

inline constexpr char kRenderNodeFolder[] = "/dev/dri";

// Their names, such as "renderD128", in the order of their numbers. Empty on other systems.
// Where there is none, it gives the "card" nodes: some vendors' drivers reach the GPU in their own
// way, and use DRM only for the display.
std::vector<std::string> RenderNodes();

// A render node, open for reading and writing.
class RenderNode {
 public:
  // Takes one of the names above. Throws std::system_error.
  explicit RenderNode(const std::string& name);
  ~RenderNode();
  RenderNode(const RenderNode&) = delete;
  RenderNode& operator=(const RenderNode&) = delete;

  static std::string PathOf(const std::string& name) { return kRenderNodeFolder + ('/' + name); }

  int descriptor() const { return descriptor_; }

 private:
  int descriptor_ = -1;
};

}  // namespace glgate::os
