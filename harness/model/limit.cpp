#include "model/limit.h"

#include <cmath>

namespace glgate {

const Limit* TwinOf(const Limit& limit) {
  return limit.twin_index < 0 ? nullptr : &kCatalogue[limit.twin_index];
}

Numbers FromTwin(const Limit& limit, const Numbers& twin_value) {
  const double twin = twin_value.at(0).AsDouble();
  return {limit.role == Role::kVectors ? std::floor(twin / 4) : twin * 4};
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
