#include "judge/checks.h"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "base/text.h"
#include "results/run.h"

namespace glgate {
namespace {

struct Topic {
  std::string_view kind;
  std::string_view name;  // as written
};

struct TopicOf {
  Topic operator()(const NeedsVersion&) const { return {"version", "api"}; }
  Topic operator()(const NeedsGlsl&) const { return {"version", "glsl"}; }
  Topic operator()(const NeedsRenderer&) const { return {"renderer", "name"}; }
  Topic operator()(const NeedsAcceleration&) const { return {"renderer", "accelerated"}; }
  Topic operator()(const NeedsFramebuffer&) const { return {"framebuffer", "format"}; }
  Topic operator()(const NeedsExtension& it) const { return {"extension", it.name.canonical}; }
  Topic operator()(const ForbidsExtension& it) const { return {"forbid", it.name.canonical}; }
  Topic operator()(const NeedsFeature& it) const { return {"feature", it.name}; }
  Topic operator()(const Bound& it) const { return {"limit", it.limit->name}; }
  Topic operator()(const RunsCases& it) const { return {it.kind, ""}; }
};

std::vector<std::string> KeysOf(const Topic& topic, std::span<const std::string> case_keys) {
  const std::string prefix = std::string(topic.kind) + '/';
  if (!topic.name.empty()) return {prefix + Identifier(topic.name)};
  std::vector<std::string> keys;
  for (const std::string& key : case_keys) {
    if (key.starts_with(prefix)) keys.push_back(key);
  }
  return keys;
}

}  // namespace

std::vector<Check> ChecksOf(const Expectation& expectation,
                            std::span<const std::string> case_keys) {
  std::vector<Rule> rules = expectation.rules;
  std::stable_sort(rules.begin(), rules.end(), [](const Rule& a, const Rule& b) {
    return a.requirement->what.index() < b.requirement->what.index();
  });
  ErrorList errors;
  std::vector<Check> checks = {{kContextKey, {}}};
  std::unordered_map<std::string, std::size_t> positions;
  for (const Rule& rule : rules) {
    const Topic topic = std::visit(TopicOf{}, rule.requirement->what);
    for (const std::string& key : KeysOf(topic, case_keys)) {
      const auto [entry, is_new] = positions.try_emplace(key, checks.size());
      if (is_new) checks.push_back({key, {}});
      std::vector<Rule>& same_test = checks[entry->second].rules;
      same_test.push_back(rule);
      const std::string_view first = std::visit(TopicOf{}, same_test[0].requirement->what).name;
      if (first != topic.name) {
        errors.Add({rule.requirement->location,
                    fmt::format("'{}' and '{}' would both be the test {}; rename one", first,
                                topic.name, key)});
      }
    }
  }
  errors.ThrowIfAny();
  return checks;
}

Truth HoldsForKind(const ConditionPtr& condition, ContextKind kind) {
  const auto holds = [&condition](ContextKind real_kind) {
    return Holds(condition, Subject(RendererFacts{}, ContextFacts{.kind = real_kind}));
  };
  if (kind != ContextKind::kGl) return holds(kind);
  const Truth in_core = holds(ContextKind::kGlCore);
  return in_core == holds(ContextKind::kGlCompat) ? in_core : Truth::kUnknown;
}

const Location& RowOf(const Expectation& expectation, const Check& check, ContextKind kind) {
  if (check.rules.empty()) return expectation.location;
  const auto row = std::find_if(check.rules.rbegin(), check.rules.rend(), [kind](const Rule& rule) {
    return HoldsForKind(rule.condition, kind) != Truth::kNo;
  });
  return (row != check.rules.rend() ? *row : check.rules.back()).requirement->location;
}

}  // namespace glgate
