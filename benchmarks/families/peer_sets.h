// The general-purpose sets that glgate's is compared with. The sets of strings own their names, as
// glgate's does. The sets of views copy nothing, so the list must outlive them.
#pragma once

#include <algorithm>
#include <string_view>
#include <unordered_set>

#ifdef GLGATE_HAS_ABSEIL
#include <absl/container/flat_hash_set.h>
#endif

#include "benchmarks/families/row.h"

namespace glgate {

// Reserves enough room first, so that the set never rehashes.
template <typename Set>
Set PeerSetOf(std::string_view list) {
  constexpr std::size_t kShortName = 20;
  Set set;
  set.reserve(list.size() / kShortName);
  for (std::size_t start = 0; start < list.size();) {
    const std::size_t end = std::min(list.find(' ', start), list.size());
    if (end != start) set.insert(typename Set::key_type(list.data() + start, end - start));
    start = end + 1;
  }
  return set;
}

template <typename Set>
bool PeerSetHas(const Set& set, std::string_view name) {
  return set.contains(typename Set::key_type(name.data(), name.size()));
}

using StandardViewSet = std::unordered_set<std::string_view>;
using StandardStringSet = std::unordered_set<std::string>;

#ifdef GLGATE_HAS_ABSEIL
using AbseilViewSet = absl::flat_hash_set<absl::string_view>;
using AbseilStringSet = absl::flat_hash_set<std::string>;
inline void RequireAbseil() {}
#else
// These aliases only let the rows compile. RequireAbseil skips them.
using AbseilViewSet = StandardViewSet;
using AbseilStringSet = StandardStringSet;
inline void RequireAbseil() { throw Unsupported("glgate-bench was built without Abseil"); }
#endif

}  // namespace glgate
