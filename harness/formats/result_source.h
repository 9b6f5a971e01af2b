#pragma once

#include "judge/merge.h"

namespace glgate {

// Reads the results of checks and of benchmarks, and goes on after a bad file, so that the report
// can name it. A copy of an earlier file is left out. Throws InputError if no file can be read.
ResultFiles ReadResultFiles(std::span<const std::string> paths);

}  // namespace glgate
