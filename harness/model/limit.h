// The limit catalogue. Its rows are in limits.tsv; enums and aliases come from the registry.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "base/number.h"
#include "model/version.h"

namespace glgate {

// limits.tsv explains both.
enum class Getter {
  kInt,
  kInt64,
  kUint64,
  kFloat,
  kBool,
  kIndexed,
  kAttachment,
  kConvolution,
  kPrecision,
  kCounter
};
enum class Direction { kMore, kLess, kRange, kNone };

// One way for a query to be valid: at least this version, with all of these extensions.
struct Route {
  Api api;
  Version since;
  std::array<std::string_view, 3> extensions;  // empty where unused
};

// A limit is identified by its address, and addresses sort as names do.
struct Limit {
  std::string_view name;
  std::uint32_t gl_enum;  // 0 for kPrecision and kCounter, whose names are glgate's own
  Getter getter;
  std::size_t size;
  Direction direction;
  std::span<const Route> routes;
  bool compatibility_only;
  int twin_index;
  std::array<std::uint32_t, 3> query;  // the getter's other arguments; 0 where unused
};

std::span<const Limit> AllLimits();

// By any alias, exactly first, then without regard to case or a missing GL_. Null if there is none.
const Limit* FindLimit(std::string_view name);

// For names in the source code. Throws std::logic_error for one that is not in the catalogue.
const Limit& LimitNamed(std::string_view name);

// "; did you mean X?", or "".
std::string SuggestLimit(std::string_view name);

// The _COMPONENTS limit of a _VECTORS one, and the other way round. Null for all others.
const Limit* TwinOf(const Limit& limit);

// The twin's value in the units of `limit`.
Numbers FromTwin(const Limit& limit, const Numbers& twin_value);

// Compares at the limit's own precision: for a float, 0.7 is the 0.699999988 that GL makes of it.
std::partial_ordering Compare(const Limit& limit, Number a, Number b);

// Whether a smaller number is the more capable one for this element.
bool SmallerIsBetter(const Limit& limit, std::size_t element);

// Whether any element of `value` is less capable than that of `reference`.
bool IsWorse(const Limit& limit, const Numbers& value, const Numbers& reference);

}  // namespace glgate
