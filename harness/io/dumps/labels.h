// Lines that hold a label and a value, such as "GL_RENDERER = llvmpipe".
#pragma once

#include <optional>
#include <string_view>

#include "model/capability.h"

namespace glgate {

struct LabelledLine {
  std::string_view label;
  char separator = ' ';  // ':', '=', the '|' of a table, or ' ' for none of these
  std::string_view value;
};

// Splits a line that starts with a name such as GL_VENDOR or EGL_VERSION.
std::optional<LabelledLine> ParseLabelledLine(std::string_view line);

// The glGetString query whose enum has this name, or null.
const Capability* StringQueryNamed(std::string_view name);

}  // namespace glgate
