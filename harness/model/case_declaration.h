#pragma once

#include <optional>
#include <string>

#include "model/condition.h"
#include "model/key.h"

namespace glgate {

// All that the judge knows of a case, which is a test that runs on a live context.
struct CaseDeclaration {
  Key key;
  // Where this is known not to hold, the case is skipped and the probe is not asked.
  ConditionPtr needs;
  std::string skip_reason;  // for such a skip; if empty, `needs` is put into words
  // A case that is run first. If it fails, this one is unknown, since it could only fail for the
  // same reason.
  std::optional<Key> prerequisite;
  // It needs next to no memory, so another probe may run it at the same time as other cases.
  bool is_light = false;
};

}  // namespace glgate
