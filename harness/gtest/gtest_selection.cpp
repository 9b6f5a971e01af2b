#include "gtest/gtest_selection.h"

#include <algorithm>
#include <map>

#include "base/diagnostic.h"
#include "base/text.h"
#include "os/environment.h"

namespace glgate {

GtestFilter::GtestFilter(std::string_view text) {
  const std::size_t dash = text.find('-');
  positive_ = Split(dash == 0 ? "*" : text.substr(0, dash), ":");
  if (dash != std::string_view::npos) negative_ = Split(text.substr(dash + 1), ":");
}

bool GtestFilter::Selects(std::string_view full_name) const {
  const auto matches = [full_name](std::string_view pattern) {
    return MatchesGlob(pattern, full_name);
  };
  return std::any_of(positive_.begin(), positive_.end(), matches) &&
         std::none_of(negative_.begin(), negative_.end(), matches);
}

Shard ShardFromEnvironment() {
  const std::map<std::string, std::string> variables = os::Environment();
  const auto index = variables.find("GTEST_SHARD_INDEX");
  const auto count = variables.find("GTEST_TOTAL_SHARDS");
  if (index == variables.end() && count == variables.end()) return {};
  const auto number = [&variables](auto entry) -> long {
    const std::string text = entry != variables.end() ? entry->second : "";
    const bool digits =
        !text.empty() && text.size() < 10 && std::all_of(text.begin(), text.end(), IsDigit);
    return digits ? std::stol(text) : -1;
  };
  if (number(index) < 0 || number(index) >= number(count)) {
    throw InputError(
        "set both GTEST_TOTAL_SHARDS and GTEST_SHARD_INDEX, with an index from 0 to "
        "one less than the total");
  }
  return {static_cast<std::size_t>(number(index)), static_cast<std::size_t>(number(count))};
}

}  // namespace glgate
