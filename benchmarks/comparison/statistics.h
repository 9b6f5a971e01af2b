// Statistical tests that assume no particular distribution, since timings have outliers and several
// modes.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace glgate {

// The p-value of a one-sided Mann-Whitney test: the probability that `second` would rank this far
// above `first` if both came from one distribution. Ties count as evidence against. Neither sample
// may be empty.
double MannWhitneyPValue(std::span<const double> first, std::span<const double> second);

// The smallest p-value that the test can give for samples of these sizes.
double MinPValue(std::size_t first_size, std::size_t second_size);

// Holm's method. Returns which of many tests are significant, keeping the probability of any false
// positive under `level`.
std::vector<bool> SignificantAmong(std::span<const double> p_values, double level);

}  // namespace glgate
