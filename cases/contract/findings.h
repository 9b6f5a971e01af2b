#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "model/verdict.h"

namespace glgate::contract {

// All that a case found wrong, so that one run shows every fault and not only the first.
class Findings {
 public:
  // Each text of this class follows the word "required" or "found".
  explicit Findings(std::string required) : required_(std::move(required)) {}

  void Fail(std::string found) { faults_.push_back(std::move(found)); }
  void Warn(std::string found) { warnings_.push_back(std::move(found)); }

  // `found` is shown if nothing was wrong. A failure's value is the number of its faults, for a
  // waiver's no_worse_than.
  Outcome Conclude(std::string found) const;

 private:
  std::string required_;
  std::vector<std::string> faults_;
  std::vector<std::string> warnings_;
};

// For a case that looks at one thing.
Outcome Judged(bool holds, std::string found, std::string required);

// For a case that could not get at what it looks at. Another case reports why.
Outcome Undecided(std::string reason);

// A driver's string in quotes, on one line and of a readable length; or NULL.
std::string Quoted(const std::optional<std::string>& text);

}  // namespace glgate::contract
