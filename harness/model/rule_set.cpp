#include "model/rule_set.h"

#include <algorithm>

namespace glgate {

void RuleSet::Add(const Rule& rule) {
  const auto [entry, is_new] = positions_.try_emplace(rule.requirement.get(), rules_.size());
  if (!is_new) {
    Rule& known = rules_[entry->second];
    SetCondition(known, IfAny({known.condition, rule.condition}));
    return;
  }
  if (const auto* bound = std::get_if<Bound>(&rule.requirement->what)) {
    bounds_[bound->limit].push_back(rules_.size());
  }
  SetCondition(rules_.emplace_back(Rule{rule.requirement}), rule.condition);
}

void RuleSet::Inherit(const RuleSet& other, const ConditionPtr& condition) {
  for (const Rule& rule : other.rules_) {
    if (rule.requirement) Add({rule.requirement, IfAll({condition, rule.condition})});
  }
}

void RuleSet::Override(const Limit& limit, const ConditionPtr& condition) {
  for (const std::size_t position : bounds_[&limit]) {
    Rule& rule = rules_[position];
    if (!rule.requirement) continue;
    if (condition) {
      SetCondition(rule, IfAll({rule.condition, IfNot(condition)}));
    } else {
      positions_.erase(rule.requirement.get());
      rule = {};
    }
  }
}

std::vector<Rule> RuleSet::Rules() const {
  std::vector<Rule> rules = rules_;
  std::erase_if(rules, [](const Rule& rule) { return !rule.requirement; });
  return rules;
}

bool RuleSet::IsTooComplex() const { return weight_ > 2'000'000 || largest_condition_ > 10'000; }

void RuleSet::SetCondition(Rule& rule, ConditionPtr condition) {
  if (rule.condition) weight_ -= rule.condition->size;
  rule.condition = std::move(condition);
  if (!rule.condition) return;
  weight_ += rule.condition->size;
  largest_condition_ = std::max(largest_condition_, rule.condition->size);
}

}  // namespace glgate
