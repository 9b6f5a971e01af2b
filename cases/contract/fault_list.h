#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/verdict.h"

namespace glgate::contract {

// Collects all that a contract case finds wrong, so that one run shows every fault and not only the
// first. Reports print its texts after the words "required" and "found".
class FaultList {
 public:
  explicit FaultList(std::string required) : required_(std::move(required)) {}

  void Fail(std::string found) { faults_.push_back(std::move(found)); }
  void Warn(std::string found) { warnings_.push_back(std::move(found)); }
  // Notes that a part of the case could not run. Unless it fails, the case is then skipped.
  void LeaveUnchecked(std::string reason) { unchecked_.push_back(std::move(reason)); }

  // `found` is shown if nothing was wrong. A failure's value is the number of its faults, which a
  // waiver's no_worse_than is compared with.
  Outcome Conclude(std::string found) const;

 private:
  std::string required_;
  std::vector<std::string> faults_;
  std::vector<std::string> warnings_;
  std::vector<std::string> unchecked_;
};

// For a case that checks one thing. A failure counts as one fault.
Outcome SingleCheck(bool holds, std::string found, std::string required);

// For a case that could not read what it checks. Another case reports that as the fault.
Outcome Undecided(std::string reason);

// A driver's string in quotes, on one line and of a readable length; or NULL.
std::string Quoted(const std::optional<std::string>& text);

}  // namespace glgate::contract
