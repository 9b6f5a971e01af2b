#include "os/render_nodes.h"

#include <system_error>

namespace glgate::os {

std::vector<std::string> RenderNodes() { return {}; }

RenderNode::RenderNode(const std::string& /*name*/) {
  throw std::system_error(std::make_error_code(std::errc::no_such_device),
                          "Windows has no render nodes");
}

RenderNode::~RenderNode() {}

}  // namespace glgate::os
