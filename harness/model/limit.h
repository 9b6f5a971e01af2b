// Converting and comparing the values of limits.
#pragma once

#include <compare>

#include "base/number.h"
#include "model/catalogue.h"

namespace glgate {

// The _COMPONENTS limit of a _VECTORS one, and the other way round. Null for all others.
const Limit* TwinOf(const Limit& limit);

// The twin's value in the units of `limit`.
Numbers FromTwin(const Limit& limit, const Numbers& twin_value);

// Compares at the limit's own precision, so that for a float limit 0.7 equals 0.699999988.
std::partial_ordering Compare(const Limit& limit, Number a, Number b);

// Whether a smaller number is the more capable one for this element.
bool SmallerIsBetter(const Limit& limit, std::size_t element);

// Whether any element of `value` is less capable than that of `reference`.
bool IsWorse(const Limit& limit, const Numbers& value, const Numbers& reference);

}  // namespace glgate
