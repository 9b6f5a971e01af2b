#pragma once

#include <cstdint>
#include <functional>

#include "model/case_declaration.h"
#include "probe/live_context.h"

namespace glgate {

struct CaseOptions {
  std::uint64_t memory_budget = 0;  // in bytes: the maximum that a proof may ask the driver for
};

// A test that runs on a live context, in the probe.
struct Case : CaseDeclaration {
  // The context's strings and extensions have been read, but not its limits. Cases share the
  // context, so one that passes or skips must leave its state as it was. After a failure the probe
  // makes a new one.
  std::function<Outcome(const LiveContext& context, const CaseOptions& options)> run;
};

}  // namespace glgate
