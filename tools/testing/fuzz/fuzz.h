// Each file here is a libFuzzer program for one reader; ci/fuzz builds and runs them. A reader may
// throw InputError, and nothing else. A finding becomes a case in the reader's unit test.
#pragma once

#include <cstdlib>
#include <string_view>

#include "model/facts.h"

namespace glgate {

// Defined by each target.
void Fuzz(std::string_view input);

inline void Require(bool holds) {
  if (!holds) std::abort();
}

// Judges, compares and writes a snapshot that a reader took, which must all work.
void UseSnapshot(const Snapshot& snapshot);

}  // namespace glgate
