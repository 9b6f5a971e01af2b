// Each fuzz target here is a libFuzzer program for one reader; ci/fuzz builds and runs them. A
// reader may throw InputError and nothing else. Add any input that breaks a reader to its unit
// test.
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

// Writes, reads back, lists and judges a snapshot that a reader accepted. None of that may fail.
void UseSnapshot(const Snapshot& snapshot);

}  // namespace glgate
