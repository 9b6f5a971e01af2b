#pragma once

#include <vector>

#include "model/format.h"
#include "probe/live_context.h"

namespace glgate::contract {

// The formats that the context's version and extensions include.
inline std::vector<const Format*> FormatsOf(const LiveContext& context) {
  std::vector<const Format*> formats;
  for (const Format& format : AllFormats()) {
    if (context.Has(format)) formats.push_back(&format);
  }
  return formats;
}

}  // namespace glgate::contract
