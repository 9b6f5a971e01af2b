#pragma once

#include <unordered_map>

#include "model/expectation.h"

namespace glgate {

// How rules add up through `extends` and `when`.
class RuleSet {
 public:
  // A requirement that is already here, through another parent, now applies in either case.
  void Add(const Rule& rule);

  // Adds all of `other`, narrowed to where `condition` holds.
  void Inherit(const RuleSet& other, const ConditionPtr& condition);

  // Takes the bounds on `limit` that are here so far out of force where `condition` holds.
  void Override(const Limit& limit, const ConditionPtr& condition);

  // Those that can still apply, in the order in which they came.
  std::vector<Rule> Rules() const;

  // The work of testing every condition once.
  std::size_t Weight() const;

 private:
  std::vector<Rule> rules_;  // one that was overridden for good has no requirement
  std::unordered_map<const Requirement*, std::size_t> positions_;
  std::unordered_map<const Limit*, std::vector<std::size_t>> bounds_;
};

}  // namespace glgate
