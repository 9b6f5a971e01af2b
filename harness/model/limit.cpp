#include "model/limit.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "base/text.h"

namespace glgate {
namespace {

struct Spelling {
  std::string_view name;
  int limit_index;
};

#include "model/limits.inc"

const Limit* FindSpelling(std::string_view name) {
  const auto* found =
      std::partition_point(std::begin(kSpellings), std::end(kSpellings),
                           [name](const Spelling& spelling) { return spelling.name < name; });
  if (found == std::end(kSpellings) || found->name != name) return nullptr;
  return &kLimits[found->limit_index];
}

std::string InRegistryStyle(std::string_view name) {
  const std::string upper = Upper(name);
  return upper.starts_with("GL_") ? upper : "GL_" + upper;
}

}  // namespace

std::span<const Limit> AllLimits() { return kLimits; }

const Limit* FindLimit(std::string_view name) {
  const Limit* limit = FindSpelling(name);
  return limit != nullptr ? limit : FindSpelling(InRegistryStyle(name));
}

const Limit& LimitNamed(std::string_view name) {
  const Limit* limit = FindSpelling(name);
  if (limit == nullptr) throw std::logic_error("no such limit: " + std::string(name));
  return *limit;
}

std::string SuggestLimit(std::string_view name) {
  std::vector<std::string_view> names;
  for (const Spelling& spelling : kSpellings) names.push_back(spelling.name);
  return Suggestion(InRegistryStyle(name), names);
}

const Limit* TwinOf(const Limit& limit) {
  return limit.twin_index < 0 ? nullptr : &kLimits[limit.twin_index];
}

Numbers FromTwin(const Limit& limit, const Numbers& twin_value) {
  const double twin = twin_value.at(0).AsDouble();
  return {limit.name.ends_with("_VECTORS") ? std::floor(twin / 4) : twin * 4};
}

std::partial_ordering Compare(const Limit& limit, Number a, Number b) {
  const auto fits_float = [](Number number) { return std::fabs(number.AsDouble()) < 0x1p127; };
  if (limit.getter != Getter::kFloat || !fits_float(a) || !fits_float(b)) return a <=> b;
  return static_cast<float>(a.AsDouble()) <=> static_cast<float>(b.AsDouble());
}

bool SmallerIsBetter(const Limit& limit, std::size_t element) {
  return limit.direction == Direction::kLess ||
         (limit.direction == Direction::kRange && element == 0);
}

bool IsWorse(const Limit& limit, const Numbers& value, const Numbers& reference) {
  for (std::size_t i = 0; i < limit.size; ++i) {
    const std::partial_ordering order = Compare(limit, value.at(i), reference.at(i));
    if (!(SmallerIsBetter(limit, i) ? std::is_lteq(order) : std::is_gteq(order))) return true;
  }
  return false;
}

}  // namespace glgate
