// The five glGet functions give one value, each in its own type (OpenGL 4.6, section 2.2.2).

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/fmt.h"
#include "base/text.h"
#include "cases/contract/contract.h"
#include "cases/contract/fault_list.h"
#include "probe/limit_query.h"

namespace glgate::contract {
namespace {

// Whether `found` is the integer of that type nearest to `state`. A half may round either way.
template <typename Integer>
bool IsNearest(Number found, Number state) {
  using Range = std::numeric_limits<Integer>;
  const Number clamped = std::clamp<Number>(state, Range::min(), Range::max());
  return clamped.IsWhole() ? found == clamped
                           : std::fabs(found.AsDouble() - clamped.AsDouble()) <= 0.5;
}

// Whether `found` is `state`, or one of its two neighbours if the type cannot hold it exactly.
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
  // The driver may store a double for state that glgate read as a float.
  return state_type == StateType::kFloat ? IsCoerced<GLfloat>(state, found)
                                         : IsCoerced<GLdouble>(found, state);
}

constexpr StateType kStateTypes[] = {StateType::kBoolean, StateType::kInteger,
                                     StateType::kInteger64, StateType::kFloat, StateType::kDouble};

// For a limit whose own getter gives no value, which LimitsAnswer reports. The getters agree only
// if the others give none either.
void ExpectNoGetterAnswers(const LiveContext& context, const Limit& limit, const StateQuery& own,
                           FaultList& faults) {
  for (const StateType type : kStateTypes) {
    StateQuery query = own;
    query.type = type;
    if (type == own.type || !HasGetter(context, query)) continue;
    const Numbers value = QueryState(context.gl, query).value;
    if (value.empty()) continue;
    faults.Fail(fmt::format("{} for {} from {}, no value from {}", ValueText(value), limit.name,
                            GetterName(query), GetterName(own)));
  }
}

// `own` is the query of the limit's own type. Returns whether it gave a value to compare with.
bool CompareGetters(const LiveContext& context, const Limit& limit, StateQuery own,
                    FaultList& faults) {
  // An integer may be too large for glGetIntegerv, which then gives the nearest that it can.
  StateQuery wide = own;
  wide.type = StateType::kInteger64;
  Numbers state = QueryState(context.gl, own).value;
  if (state.empty()) {
    ExpectNoGetterAnswers(context, limit, own, faults);
    return false;
  }
  if (own.type == StateType::kInteger && state == Numbers{std::numeric_limits<GLint>::max()}) {
    if (!HasGetter(context, wide)) return false;
    own = wide;
    const LimitAnswer answer = QueryState(context.gl, own);
    state = answer.value;
    if (state.empty()) faults.Fail(fmt::format("no {}: {}", limit.name, answer.failure));
  }
  // If an unsigned value has its top bit set, the other getters may treat it as signed or unsigned.
  if (state.empty() || (limit.getter == Getter::kUint64 && state[0] < 0)) return false;

  for (const StateType type : kStateTypes) {
    StateQuery query = own;
    query.type = type;
    if (type == own.type || !HasGetter(context, query)) continue;
    const LimitAnswer answer = QueryState(context.gl, query);
    const auto converts = [&](Number found, Number element) {
      return IsConversion(found, type, element, own.type);
    };
    if (answer.value.empty()) {
      faults.Fail(fmt::format("no {}: {}", limit.name, answer.failure));
    } else if (!std::equal(answer.value.begin(), answer.value.end(), state.begin(), converts)) {
      faults.Fail(fmt::format("{} for {} from {}, {} from {}", ValueText(answer.value), limit.name,
                              GetterName(query), ValueText(state), GetterName(own)));
    }
  }
  return true;
}

}  // namespace

Outcome GettersAgree(const LiveContext& context) {
  FaultList faults("one value from every glGet function, rounded and clamped to its type");
  std::size_t compared = 0;
  for (const Limit& limit : AllLimits()) {
    if (!context.Has(limit)) continue;
    const std::optional<StateQuery> own = StateQueryFor(context, limit);
    if (own && CompareGetters(context, limit, *own, faults)) ++compared;
  }
  if (compared == 0) return Undecided("no limit answers");
  return faults.Conclude("agreement on " + Counted(compared, "limit"));
}

}  // namespace glgate::contract
