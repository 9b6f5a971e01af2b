#include "platform/wgl/wgl.h"

namespace glgate {

std::unique_ptr<Platform> OpenWgl(const std::string& /*library*/) {
  throw LibraryMissing("needs Windows, or a renderer file that runs glgate-probe.exe under Wine");
}

}  // namespace glgate
