#include "io/dumps/labels.h"

#include <algorithm>

#include "base/text.h"
#include "io/dumps/lines.h"
#include "model/catalogue.h"

namespace glgate {

std::optional<LabelledLine> ParseLabelledLine(std::string_view line) {
  if (!StartsWithAny(line, {"GL_", "EGL_", "GLX_"})) return std::nullopt;
  const auto length = static_cast<std::size_t>(
      std::find_if_not(line.begin(), line.end(), IsWordCharacter) - line.begin());
  LabelledLine parsed{.label = line.substr(0, length), .value = Trim(line.substr(length))};
  if (StartsWithAny(parsed.value, {":", "=", "|"})) {
    parsed.separator = parsed.value[0];
    parsed.value = Trim(parsed.value.substr(1));
  }
  parsed.value = Unquoted(parsed.value, '"').value_or(parsed.value);
  return parsed;
}

const Capability* StringQueryNamed(std::string_view name) {
  for (const Capability* query :
       {&kVendorQuery, &kRendererQuery, &kVersionQuery, &kGlslQuery, &kExtensionsQuery}) {
    if (query->name == name) return query;
  }
  return nullptr;
}

}  // namespace glgate
