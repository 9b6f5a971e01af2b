#include "cases/proofs/bisection.h"

namespace glgate {

Bisection Bisect(int failing_size, int step, const std::function<SizeResult(int size)>& try_size) {
  // Both count steps. `low` works or is 0, and `high` does not work or is untested.
  int low = 0;
  int high = (failing_size - 1) / step + 1;
  bool high_fails = true;
  while (high - low > 1) {
    const int middle = low + (high - low) / 2;
    const SizeResult result = try_size(middle * step);
    if (result == SizeResult::kWorks) {
      low = middle;
    } else {
      high = middle;
      high_fails = result == SizeResult::kFails;
    }
  }
  return {low * step, high_fails};
}

}  // namespace glgate
