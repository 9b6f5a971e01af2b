#pragma once

#include <cstdint>
#include <string_view>

#include "probe/live_context.h"

namespace glgate {

struct CaseOptions {
  std::uint64_t memory_budget = 0;  // in bytes: the most that a proof may ask the driver for
};

// A check that needs a live context. It is the test `<kind>/<name>`.
struct Case {
  std::string_view kind;  // "contract" or "proof"
  std::string_view name;
  // The context's strings and extensions have been read, its limits not. Cases share it, so one
  // that passes or skips must leave its state as it was; after a failure it is made anew.
  Outcome (*run)(const LiveContext& context, const CaseOptions& options);
};

inline std::string KeyOf(const Case& it) {
  return std::string(it.kind) + '/' + std::string(it.name);
}

}  // namespace glgate
