#include "io/expectations/bound_reader.h"

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"
#include "base/written_number.h"
#include "io/expectations/condition_reader.h"
#include "io/tree/fields.h"

namespace glgate {
namespace {

using Figures = std::vector<std::optional<Formula>>;

// Detects "4-16". Read as a subtraction, it would be a min of -12, which every driver meets.
bool LooksLikeSpan(std::string_view text) {
  const std::size_t dash = text.find('-', 1);
  if (dash == std::string_view::npos) return false;
  const std::optional<Number> low = ParseNumber(Trim(text.substr(0, dash)));
  const std::optional<Number> high = ParseNumber(Trim(text.substr(dash + 1)));
  return low && high && *low <= *high;
}

Formula ReadFigure(const Node& node, const Limit& limit) {
  const std::string text = WordsOf(node);
  RefuseComparison(node, text);
  if (LooksLikeNumber(text)) {
    return Formula(limit.getter == Getter::kFloat ? NumberOf(node) : WholeNumberOf(node));
  }
  if (limit.getter == Getter::kBool && (Lower(text) == "true" || Lower(text) == "false")) {
    return Formula(BoolOf(node) ? 1 : 0);
  }
  if (LooksLikeSpan(text)) {
    Refuse(node, fmt::format("'{}' is ambiguous: the dash would subtract. Write {}", text,
                             limit.direction == Direction::kRange ? "{includes: [low, high]}"
                                                                  : "{min: low, max: high}"));
  }
  try {
    Formula formula = Formula::Parse(text);
    if (limit.getter != Getter::kFloat && formula.IsConstant() && !formula.Evaluate({}).IsWhole()) {
      Refuse(node, fmt::format("'{}' comes to {}, and {} is a whole number", text,
                               NumberText(formula.Evaluate({})), limit.name));
    }
    const std::vector<const Limit*> used = formula.Limits();
    if (limit.size == 1 && std::find(used.begin(), used.end(), &limit) != used.end()) {
      Refuse(node, fmt::format("{} cannot be its own bound", limit.name));
    }
    return formula;
  } catch (const std::invalid_argument& error) {
    Refuse(node, error.what());
  }
}

// A single number or formula applies to every element of the limit.
Figures ReadFigures(const Node& node, const Limit& limit) {
  Figures figures;
  ReadEach(ListOrOne(node), [&](const Node& it) { figures.emplace_back(ReadFigure(it, limit)); });
  if (!node.IsList()) return Figures(limit.size, figures[0]);
  if (figures.size() != limit.size) {
    Refuse(node, fmt::format("{} has {}, and this list {}", limit.name,
                             Counted(limit.size, "element"), figures.size()));
  }
  return figures;
}

void ReadIncludes(const Node& node, Bound& bound) {
  if (bound.limit->direction != Direction::kRange) {
    RefuseKey(node, fmt::format("{} is not a range; use min or max", bound.limit->name));
  }
  if (!bound.min.empty() || !bound.max.empty()) {
    RefuseKey(node, "give `includes`, or `min` and `max`; or a list with a bound for each");
  }
  const Figures ends = ReadFigures(node, *bound.limit);
  bound.max = {ends[0], std::nullopt};
  bound.min = {std::nullopt, ends[1]};
}

Figures ReadSide(const Node& node, const Limit& limit) {
  if (limit.direction == Direction::kRange && !node.IsList()) {
    Refuse(node, fmt::format("{} is a range: write includes: [low, high]", limit.name));
  }
  return ReadFigures(node, limit);
}

bool IsAbove(const std::optional<Formula>& a, const std::optional<Formula>& b) {
  return a && b && a->IsConstant() && b->IsConstant() && a->Evaluate({}) > b->Evaluate({});
}

void CheckOrder(const Node& node, const Bound& bound) {
  if (bound.min.empty() || bound.max.empty()) return;
  if (!bound.min[0] && IsAbove(bound.max[0], bound.min[1])) {
    Refuse(node, "a range is written [low, high]");
  }
  for (std::size_t i = 0; i < bound.min.size(); ++i) {
    if (IsAbove(bound.min[i], bound.max[i])) Refuse(node, "min is above max: nothing meets it");
  }
}

Bound ReadBound(const Node& node, const Limit& limit) {
  Bound bound{.limit = &limit};
  if (node.IsMap()) {
    ReadKeys(node, {{"min", [&](const Node& it) { bound.min = ReadSide(it, limit); }},
                    {"max", [&](const Node& it) { bound.max = ReadSide(it, limit); }},
                    {"includes", [&](const Node& it) { ReadIncludes(it, bound); }},
                    {"advisory", [&](const Node& it) { bound.advisory = BoolOf(it); }},
                    {"or_zero", [&](const Node& it) { bound.or_zero = BoolOf(it); }},
                    {"override", [&](const Node& it) { bound.overrides = BoolOf(it); }},
                    {"source", [&](const Node& it) { bound.source = WordsOf(it); }}});
    if (bound.min.empty() && bound.max.empty()) {
      Refuse(node, "a bound needs `min`, `max` or `includes`");
    }
  } else if (limit.direction == Direction::kRange) {
    ReadIncludes(node, bound);
  } else {
    (limit.direction == Direction::kLess ? bound.max : bound.min) = ReadFigures(node, limit);
  }
  CheckOrder(node, bound);
  return bound;
}

}  // namespace

std::vector<PlacedBound> ReadBounds(const Node& member) {
  const Limit* limit = FindLimit(member.key);
  if (limit == nullptr) {
    RefuseKey(member, fmt::format("unknown limit '{}'{}", member.key, SuggestLimit(member.key)));
  }
  if (!member.IsList() || member.items.empty() || !member.items[0].IsMap()) {
    return {{ReadBound(member, *limit), member.key_place}};
  }
  std::vector<PlacedBound> bounds;
  ReadEach(member.items, [&](const Node& item) {
    MembersOf(item);
    bounds.push_back({ReadBound(item, *limit), item.place});
  });
  return bounds;
}

}  // namespace glgate
