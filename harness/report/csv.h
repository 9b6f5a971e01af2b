#pragma once

#include "results/run.h"

namespace glgate {

// deqp-runner's `test,Status` lines. A run with problems gets one more, `glgate.decision,Missing`,
// so that the file alone never reads as a pass.
std::string CsvText(const Run& run);

}  // namespace glgate
