#include "benchmarks/comparison/statistics.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>

namespace glgate {
namespace {

// Up to this many values in total, the number of ways to interleave two samples fits in 64 bits.
// Larger samples use the normal approximation.
constexpr std::size_t kMaxExactValues = 60;

// The fraction of all interleavings of n and m values that have at most `inversions` pairs out of
// order.
double ChanceOfAtMost(std::size_t inversions, std::size_t n, std::size_t m) {
  if (n + m > kMaxExactValues) {
    const auto pairs = static_cast<double>(n * m);
    const double deviation = std::sqrt(pairs * static_cast<double>(n + m + 1) / 12);
    const double z = (static_cast<double>(inversions) + 0.5 - pairs / 2) / deviation;
    return std::erfc(-z / std::sqrt(2.0)) / 2;
  }
  // ways[k] is the coefficient of q^k in the product over i of (1 - q^(m + i)) / (1 - q^i).
  std::vector<std::int64_t> ways(n * m + 1);
  ways[0] = 1;
  for (std::size_t i = 1; i <= n; ++i) {
    for (std::size_t k = n * m; k >= m + i; --k) ways[k] -= ways[k - m - i];
    for (std::size_t k = i; k <= n * m; ++k) ways[k] += ways[k - i];
  }
  const auto sum = [](std::span<const std::int64_t> counts) {
    return static_cast<double>(std::accumulate(counts.begin(), counts.end(), std::int64_t{0}));
  };
  return sum(std::span(ways).first(inversions + 1)) / sum(ways);
}

}  // namespace

double MannWhitneyPValue(std::span<const double> first, std::span<const double> second) {
  std::vector<double> sorted(second.begin(), second.end());
  std::sort(sorted.begin(), sorted.end());
  std::size_t inversions = 0;
  for (const double value : first) {
    inversions += std::upper_bound(sorted.begin(), sorted.end(), value) - sorted.begin();
  }
  return ChanceOfAtMost(inversions, first.size(), second.size());
}

double MinPValue(std::size_t first_size, std::size_t second_size) {
  return ChanceOfAtMost(0, first_size, second_size);
}

std::vector<bool> SignificantAmong(std::span<const double> p_values, double level) {
  std::vector<std::size_t> order(p_values.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(),
            [&](std::size_t a, std::size_t b) { return p_values[a] < p_values[b]; });
  std::vector<bool> significant(p_values.size());
  std::size_t left = p_values.size();
  for (const std::size_t index : order) {
    if (p_values[index] > level / static_cast<double>(left--)) break;
    significant[index] = true;
  }
  return significant;
}

}  // namespace glgate
