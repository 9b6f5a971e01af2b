// How GoogleTest chooses the tests to run. glgate must know it too, to tell a test that a filter
// left out from one that another shard runs.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glgate {

// A filter is written "positive:patterns-negative:patterns".
class GtestFilter {
 public:
  // `text` must outlive the filter.
  explicit GtestFilter(std::string_view text);

  bool Selects(std::string_view full_name) const;

  std::span<const std::string_view> positive() const { return positive_; }
  std::span<const std::string_view> negative() const { return negative_; }

 private:
  std::vector<std::string_view> positive_;
  std::vector<std::string_view> negative_;
};

struct Shard {
  std::size_t index = 0;
  std::size_t count = 1;
};

// From GoogleTest's variables. Throws InputError.
Shard ShardFromEnvironment();

}  // namespace glgate
