#include "judge/checks.h"

#include <algorithm>
#include <map>

#include "base/fmt.h"
#include "base/text.h"

namespace glgate {
namespace {

// The key of a requirement's test, with the name as it was written. Cases have no name here.
struct WrittenKeyOf {
  Key operator()(const NeedsVersion& it) const { return KeyOf(*it.capability); }
  Key operator()(const NeedsRenderer&) const { return KeyOf(kRendererQuery); }
  Key operator()(const NeedsAcceleration&) const { return AccelerationKey(); }
  Key operator()(const NeedsFramebuffer&) const { return FramebufferKey(); }
  Key operator()(const NeedsExtension& it) const { return {Kind::kExtension, it.name.canonical}; }
  Key operator()(const ForbidsExtension& it) const { return {Kind::kForbid, it.name.canonical}; }
  Key operator()(const NeedsFeature& it) const { return {Kind::kFeature, it.name}; }
  Key operator()(const Bound& it) const { return KeyOf(*it.limit); }
  Key operator()(const NeedsFormat& it) const { return KeyOf(*it.format); }
  Key operator()(const RunsCases& it) const { return {it.kind, ""}; }
};

// The tests that a requirement is part of, still without their rules.
std::vector<Check> TestsOf(const Key& written, std::span<const CaseDeclaration> cases) {
  if (!written.name.empty()) return {{{written.kind, Identifier(written.name)}}};
  std::vector<Check> tests;
  for (const CaseDeclaration& it : cases) {
    if (it.key.kind == written.kind) tests.push_back({.key = it.key, .live_case = it});
  }
  return tests;
}

// Tests are listed by the type of their requirement. Versions then follow the catalogue's order,
// and all else the order in which it was written.
std::pair<std::size_t, std::ptrdiff_t> ListingOrder(const Rule& rule) {
  const auto* version = std::get_if<NeedsVersion>(&rule.requirement->what);
  return {rule.requirement->what.index(),
          version != nullptr ? version->capability - kCatalogue : 0};
}

}  // namespace

std::vector<Check> ChecksOf(const Expectation& expectation,
                            std::span<const CaseDeclaration> cases) {
  std::vector<Rule> rules = expectation.rules;
  std::stable_sort(rules.begin(), rules.end(),
                   [](const Rule& a, const Rule& b) { return ListingOrder(a) < ListingOrder(b); });

  ErrorList errors;
  std::vector<Check> checks = {{ContextKey()}};
  std::map<Key, std::size_t> positions;
  for (const Rule& rule : rules) {
    const Key written = std::visit(WrittenKeyOf{}, rule.requirement->what);
    for (Check& test : TestsOf(written, cases)) {
      const auto [entry, is_new] = positions.try_emplace(test.key, checks.size());
      if (is_new) checks.push_back(std::move(test));
      Check& check = checks[entry->second];
      check.rules.push_back(rule);
      const Key first = std::visit(WrittenKeyOf{}, check.rules[0].requirement->what);
      if (first != written) {
        errors.Add({rule.requirement->location,
                    fmt::format("'{}' and '{}' would both be the test {}; rename one", first.name,
                                written.name, KeyText(check.key))});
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
