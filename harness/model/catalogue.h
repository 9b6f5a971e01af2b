// The catalogue has a row for everything that glgate reads from a driver. It is generated from
// capabilities.tsv and limits.tsv, with enums and aliases from the Khronos registry.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "model/values.h"

namespace glgate {

// Declares kCatalogue, the constants that capabilities.tsv names (kVendorQuery and the like), and
// a function for each window system (EglValues and the like) that takes what its platform must
// give.
#include "model/catalogue_names.inc"

// A capability of Kind::kLimit. Its value is always `size` numbers.
using Limit = Capability;

inline std::span<const Capability> AllCapabilities() { return kCatalogue; }
// Sorted by name.
inline std::span<const Limit> AllLimits() { return AllCapabilities().subspan(kFirstLimitIndex); }

// By its exact name, or as FindLimit does. Null if there is none.
const Capability* FindCapability(std::string_view name);

// By any alias, exactly first, then without regard to case or a missing GL_. Null if there is none.
const Limit* FindLimit(std::string_view name);

// For names in the source code. Throws std::logic_error for one that is not in the catalogue.
const Limit& LimitNamed(std::string_view name);

// "; did you mean X?", or "".
std::string SuggestLimit(std::string_view name);

}  // namespace glgate
