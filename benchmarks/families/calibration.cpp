// Fixed work that calls neither a driver nor glgate, from which bench-diff measures the machine's
// speed. Each row stresses a different part of the processor, because other load slows each part
// differently. A row whose work changes needs a new name, or it would be compared with old results.

#include <algorithm>
#include <random>

#include "benchmarks/families/families.h"

namespace glgate {
namespace {

// Each step depends on the one before, so the time depends only on the clock frequency.
Timer DependentMultiplies() {
  return Loop([value = std::uint64_t{1}]() mutable {
    for (int i = 0; i < 64; ++i) value = (value ^ value >> 29) * 0x9E3779B97F4A7C15;
    return value;
  });
}

// Short calls through a function pointer, like those of GL's dispatch.
Timer IndirectCalls() {
  return Loop([] {
    void (*store)(int*, int) = [](int* out, int value) { *out = value; };
    int values[64];
    for (int i = 0; i < 64; ++i) {
      benchmark::DoNotOptimize(store);
      store(values + i, i);
    }
    return values[63];
  });
}

// Branches, loads and stores, on data that fits the L1 cache.
Timer Sorting() {
  std::vector<std::uint32_t> shuffled(64);
  std::generate(shuffled.begin(), shuffled.end(), std::minstd_rand());
  return Loop([shuffled, values = shuffled]() mutable {
    values = shuffled;
    std::sort(values.begin(), values.end());
    return values.front();
  });
}

}  // namespace

void AddCalibrationRows(Rows& rows) {
  rows.push_back({"calibration/multiplies", DependentMultiplies});
  rows.push_back({"calibration/calls", IndirectCalls});
  rows.push_back({"calibration/sorting", Sorting});
}

}  // namespace glgate
