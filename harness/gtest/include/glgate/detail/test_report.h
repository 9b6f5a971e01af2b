// What glgate hands to GoogleTest. Not for use by other programs.
#pragma once

#include <string>
#include <utility>
#include <vector>

namespace glgate::detail {

struct TestEntry {
  std::string suite;
  std::string name;
  std::string file;
  int line = 0;
};

// The test passes unless it has failures or a reason to skip.
struct TestReport {
  std::vector<std::pair<std::string, std::string>> properties;
  std::vector<std::string> failures;
  std::string skip_reason;
  std::string file;
  int line = -1;
};

}  // namespace glgate::detail
