#pragma once

#include <string>
#include <vector>

#include "base/diagnostic.h"
#include "model/api.h"
#include "model/verdict.h"

namespace glgate {

// One comparison with a driver version. The flags say which orders match: "< 24.1" sets `less`.
struct DriverBound {
  std::string version;
  bool less = false;
  bool equal = false;
  bool greater = false;
};

// A known failure that is not to fail the gate.
struct Waiver {
  Location location;
  std::string test;                   // a glob for <kind>/<name>
  std::string renderer;               // a glob for its name; empty for any
  std::vector<ContextKind> contexts;  // empty for any
  std::vector<Verdict> verdicts = {Verdict::kFail};
  std::vector<DriverBound> driver;  // all must hold
  Numbers no_worse_than;            // empty for any value
  std::string expires;              // YYYY-MM-DD, which sorts as dates do; empty for never
  std::string reason;

  bool HasWildcard() const { return (test + renderer).find('*') != std::string::npos; }
};

}  // namespace glgate
