// Tests that assume nothing about the shape of the noise: timings have outliers and several modes.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace glgate {

// The one-sided Mann-Whitney test: how likely `second` would stand this far above `first` if both
// came from one distribution. Ties count against it. Neither is empty.
double ChanceOfStandingAbove(std::span<const double> first, std::span<const double> second);

// The least that it can give for samples of these sizes.
double LeastChance(std::size_t first_size, std::size_t second_size);

// Holm's method: which of many tests are significant, if the chance that any one of them is called
// so wrongly is to stay under `level`.
std::vector<bool> SignificantAmong(std::span<const double> chances, double level);

}  // namespace glgate
