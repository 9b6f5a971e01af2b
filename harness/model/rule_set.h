#pragma once

#include <unordered_map>

#include "model/expectation.h"

namespace glgate {

// How rules add up through `extends` and `when`.
class RuleSet {
 public:
  // If the requirement is already here through another parent, it now applies under either
  // condition.
  void Add(const Rule& rule);

  // Adds all of `other`, narrowed to where `condition` holds.
  void Inherit(const RuleSet& other, const ConditionPtr& condition);

  // Disables the bounds on `limit` that have been added so far, wherever `condition` holds.
  void Override(const Limit& limit, const ConditionPtr& condition);

  // The rules that can still apply, in the order in which they were added.
  std::vector<Rule> Rules() const;

  std::size_t size() const { return rules_.size(); }

  // Whether testing the conditions would take far more work, or stack, than any real file does.
  bool IsTooComplex() const;

 private:
  void SetCondition(Rule& rule, ConditionPtr condition);

  std::size_t weight_ = 0;  // the sizes of all conditions together
  std::size_t largest_condition_ = 0;
  std::vector<Rule> rules_;  // a rule that is always overridden has a null requirement
  std::unordered_map<const Requirement*, std::size_t> positions_;
  std::unordered_map<const Limit*, std::vector<std::size_t>> bounds_;
};

}  // namespace glgate
