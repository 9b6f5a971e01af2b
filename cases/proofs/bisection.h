// Finds the max size that works, below one that is known to fail.
#pragma once

#include <functional>

namespace glgate {

enum class SizeResult {
  kWorks,
  kFails,
  kUntested,  // memory or another limit kept glgate from using this size
};

struct Bisection {
  int max_working = 0;  // a size that was seen to work, or 0 if none was
  bool exact = true;    // false if the next size up is untested, and so may work too
};

// Tries multiples of `step` between 0 and `failing_size`, each at most once. It assumes that all
// sizes below a working one work too.
Bisection Bisect(int failing_size, int step, const std::function<SizeResult(int size)>& try_size);

}  // namespace glgate
