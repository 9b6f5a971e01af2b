// The five glGet functions give one value, each in its own type (OpenGL 4.6, section 2.2.2).

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/text.h"
#include "cases/contract/contract.h"
#include "cases/contract/findings.h"
#include "probe/limit_query.h"

namespace glgate::contract {
namespace {

// The nearest integer that the type holds. A half may go either way.
template <typename Integer>
bool IsNearest(Number found, Number state) {
  using Range = std::numeric_limits<Integer>;
  const Number clamped = std::clamp<Number>(state, Range::min(), Range::max());
  return clamped.IsWhole() ? found == clamped
                           : std::fabs(found.AsDouble() - clamped.AsDouble()) <= 0.5;
}

// The state itself, or either neighbour of one that the type cannot hold.
template <typename Real>
bool IsCoerced(Number found, Number state) {
  const auto real = static_cast<Real>(found.AsDouble());
  constexpr Real kInfinity = std::numeric_limits<Real>::infinity();
  return Number(std::nextafter(real, -kInfinity)) < state &&
         state < Number(std::nextafter(real, kInfinity));
}

bool IsConversion(Number found, StateType type, Number state, StateType state_type) {
  switch (type) {
    case StateType::kBoolean:
      return found == (state == 0 ? GL_FALSE : GL_TRUE);
    case StateType::kInteger:
      return IsNearest<GLint>(found, state);
    case StateType::kInteger64:
      return IsNearest<GLint64>(found, state);
    case StateType::kFloat:
      return IsCoerced<GLfloat>(found, state);
    case StateType::kDouble:
      break;
  }
  // The driver may hold as a double what was read as a float.
  return state_type == StateType::kFloat ? IsCoerced<GLfloat>(state, found)
                                         : IsCoerced<GLdouble>(found, state);
}

// Whether there was a value to compare with.
bool CompareGetters(const LiveContext& context, const Limit& limit, StateQuery own,
                    Findings& findings) {
  // An integer may be too large for glGetIntegerv, which then gives the nearest that it can.
  StateQuery wide = own;
  wide.type = StateType::kInteger64;
  Numbers state = QueryState(context.gl, own).value;
  if (own.type == StateType::kInteger && state == Numbers{std::numeric_limits<GLint>::max()}) {
    if (!HasGetter(context, wide)) return false;
    state = QueryState(context.gl, own = wide).value;
  }
  // An unsigned value with its top bit set has two readings.
  if (state.empty() || (limit.getter == Getter::kUint64 && state[0] < 0)) return false;

  for (const StateType type : {StateType::kBoolean, StateType::kInteger, StateType::kInteger64,
                               StateType::kFloat, StateType::kDouble}) {
    StateQuery query = own;
    query.type = type;
    if (type == own.type || !HasGetter(context, query)) continue;
    const LimitAnswer answer = QueryState(context.gl, query);
    const auto converts = [&](Number found, Number element) {
      return IsConversion(found, type, element, own.type);
    };
    if (answer.value.empty()) {
      findings.Fail(fmt::format("no {}: {}", limit.name, answer.failure));
    } else if (!std::equal(answer.value.begin(), answer.value.end(), state.begin(), converts)) {
      findings.Fail(fmt::format("{} for {} from {}, {} from {}", ValueText(answer.value),
                                limit.name, GetterName(query), ValueText(state), GetterName(own)));
    }
  }
  return true;
}

}  // namespace

Outcome GettersAgree(const LiveContext& context) {
  Findings findings("one value from every glGet function, rounded and clamped to its type");
  std::size_t compared = 0;
  for (const Limit& limit : AllLimits()) {
    if (!context.Has(limit)) continue;
    const std::optional<StateQuery> own = StateQueryFor(context, limit);
    if (own && CompareGetters(context, limit, *own, findings)) ++compared;
  }
  if (compared == 0) return Undecided("no limit answers");
  return findings.Conclude("agreement on " + Counted(compared, "limit"));
}

}  // namespace glgate::contract
