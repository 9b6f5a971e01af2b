// The catalogue has a row for everything that glgate reads from a driver. It is generated from
// capabilities.tsv, formats.tsv and limits.tsv, with enums and aliases from the Khronos registry.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "model/values.h"

namespace glgate {

// Declares kCatalogue and the constants that capabilities.tsv names, such as kVendorQuery. It also
// has a function for each window system, such as EglValues, with a parameter for each value that
// the platform must supply.
#include "model/catalogue_names.inc"

// A capability of Kind::kLimit. Its value is always `size` numbers.
using Limit = Capability;
// A capability of Kind::kFormat: a texture or renderbuffer format. format.h has more on it.
using Format = Capability;

inline std::span<const Capability> AllCapabilities() { return kCatalogue; }
// Those that are neither formats nor limits.
inline std::span<const Capability> OtherCapabilities() {
  return AllCapabilities().first(kFirstFormatIndex);
}
inline std::span<const Format> AllFormats() {
  return AllCapabilities().subspan(kFirstFormatIndex, kFirstLimitIndex - kFirstFormatIndex);
}
// Sorted by name.
inline std::span<const Limit> AllLimits() { return AllCapabilities().subspan(kFirstLimitIndex); }

// By its exact name, or as FindLimit and FindFormat do. Null if there is none.
const Capability* FindCapability(std::string_view name);

// By any alias, exactly first, then without regard to case or a missing GL_. Null if there is none.
const Limit* FindLimit(std::string_view name);
const Format* FindFormat(std::string_view name);

// For names in the source code. Throws std::logic_error for one that is not in the catalogue.
const Limit& LimitNamed(std::string_view name);

// "; did you mean X?", or "".
std::string SuggestLimit(std::string_view name);
std::string SuggestFormat(std::string_view name);

}  // namespace glgate
