#include "model/rule_set.h"

namespace glgate {

void RuleSet::Add(const Rule& rule) {
  const auto [entry, is_new] = positions_.try_emplace(rule.requirement.get(), rules_.size());
  if (!is_new) {
    ConditionPtr& condition = rules_[entry->second].condition;
    condition = IfAny({condition, rule.condition});
    return;
  }
  if (const auto* bound = std::get_if<Bound>(&rule.requirement->what)) {
    bounds_[bound->limit].push_back(rules_.size());
  }
  rules_.push_back(rule);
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
      rule.condition = IfAll({rule.condition, IfNot(condition)});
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

std::size_t RuleSet::Weight() const {
  std::size_t weight = 0;
  for (const Rule& rule : rules_) weight += rule.condition ? rule.condition->size : 1;
  return weight;
}

}  // namespace glgate
