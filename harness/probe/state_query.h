// glGet queries that notice a driver that raises an error or writes no value.
#pragma once

#include <cmath>
#include <vector>

#include "probe/live_context.h"

namespace glgate {

struct LimitAnswer {
  Numbers value;               // empty if the query failed
  std::string failure;         // why `value` is empty
  GLenum error = GL_NO_ERROR;  // the GL error, if one caused the failure
};

// The type of a glGet function's output.
enum class StateType { kBoolean, kInteger, kInteger64, kFloat, kDouble };

struct StateQuery {
  GLenum name = 0;
  StateType type = StateType::kInteger;
  std::size_t size = 1;
  bool indexed = false;  // one call for each element
};

// "glGetIntegerv", "glGetFloati_v".
std::string GetterName(const StateQuery& query);

// Whether the context's version or extensions promise that function.
bool HasGetter(const LiveContext& context, const StateQuery& query);

LimitAnswer QueryState(const Gl& gl, const StateQuery& query);

// Whether it is a GL_KHR_no_error context, in which a bad call is undefined and may crash.
bool ReportsNoErrors(const LiveContext& context);

// No limit has this value, and every getter's type can hold it (a boolean holds its low byte).
inline constexpr int kSentinel = -0x5E4713;

// Calls `get(function, sentinels)`, and checks that it replaced `size` of them and raised no error.
// An error from before does not count.
template <typename Element, typename Function, typename Get>
LimitAnswer Ask(const Gl& gl, Function function, const std::string& name, std::size_t size,
                Get get) {
  if (function == nullptr) return {{}, "the driver lacks " + name};
  if (TakeError(gl) != GL_NO_ERROR) {
    if (const GLenum error = gl.GetError(); error != GL_NO_ERROR) {
      return {{}, "glGetError never clears: " + ErrorName(error), error};
    }
  }
  // The spare elements are for a driver that writes too many.
  std::vector<Element> elements(size + 16, static_cast<Element>(kSentinel));
  get(function, elements.data());
  if (const GLenum error = TakeError(gl); error != GL_NO_ERROR) {
    return {{}, name + " raised " + ErrorName(error), error};
  }
  LimitAnswer answer;
  for (const Element element : std::span(elements).first(size)) {
    if (element == static_cast<Element>(kSentinel))
      return {{}, name + " left its output unwritten"};
    if (!std::isfinite(static_cast<double>(element))) return {{}, name + " gave no finite number"};
    answer.value.emplace_back(element);
  }
  return answer;
}

}  // namespace glgate
