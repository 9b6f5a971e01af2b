#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/pattern.h"

namespace glgate {

// How to reach one renderer: an entry of a renderer file, or what was found on a platform.
// An empty string means the default.
struct RendererSpec {
  std::string name;
  std::string platform;
  std::string device;
  std::string library;
  std::map<std::string, std::string> environment;
  std::vector<std::string> launcher;
  std::string probe;
  std::optional<Pattern> expect;  // searched in GL_RENDERER
  bool draws = true;              // false where nothing executes the GPU's commands
  bool names_device = false;      // whether `device` is the entry's own, rather than found later
};

}  // namespace glgate
