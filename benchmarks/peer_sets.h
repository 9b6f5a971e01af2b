// The general-purpose sets that glgate's own is measured against, each used as well as it can be:
// sized in advance, and holding views, so that it copies no name and the list must outlive it.
#pragma once

#include <algorithm>
#include <string_view>
#include <unordered_set>

#ifdef GLGATE_HAS_ABSEIL
#include <absl/container/flat_hash_set.h>
#endif

#include "benchmarks/row.h"

namespace glgate {

template <typename Set>
Set SetOfViews(std::string_view list) {
  constexpr std::size_t kShortName = 20;
  Set set;
  set.reserve(list.size() / kShortName);
  for (std::size_t start = 0; start < list.size();) {
    const std::size_t end = std::min(list.find(' ', start), list.size());
    if (end != start) set.emplace(list.data() + start, end - start);
    start = end + 1;
  }
  return set;
}

template <typename Set>
bool HasView(const Set& set, std::string_view name) {
  return set.contains(typename Set::key_type(name.data(), name.size()));
}

using StandardSet = std::unordered_set<std::string_view>;

#ifdef GLGATE_HAS_ABSEIL
using AbseilSet = absl::flat_hash_set<absl::string_view>;
inline void RequireAbseil() {}
#else
using AbseilSet = StandardSet;  // only so that the rows compile: RequireAbseil leaves them out
inline void RequireAbseil() { throw Unsupported("glgate-bench was built without Abseil"); }
#endif

}  // namespace glgate
