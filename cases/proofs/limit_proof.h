// The proof of a limit. It only says how to use a given size, and how to ask for too much. Which
// sizes are tried, and what the verdict is, is decided here.
#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <string_view>
#include <vector>

#include "cases/proofs/marks.h"
#include "cases/toolkit/errors.h"
#include "cases/toolkit/needs.h"
#include "model/verdict.h"
#include "probe/state_query.h"

namespace glgate {

// One attempt to use `size` of what a limit counts.
struct Attempt {
  const LiveContext& context;
  const Gl& gl;
  int size;
  std::size_t element;  // of a limit that has several, such as GL_MAX_VIEWPORT_DIMS
  std::uint64_t memory_budget;
  Marks marks;  // no other attempt has these

  // Throws OutOfMemory if the budget does not cover this much. Call it before allocating.
  void Reserve(double bytes) const;
};

// A row of a table of proofs.
struct LimitProof {
  std::string_view limit;
  // Draws with `size`, and checks the result. May throw the exceptions of errors.h.
  std::function<void(const Attempt&)> use;
  // Asks for `size`, which is one step more than the limit, and throws DriverFailure if the driver
  // accepts it. Null if the spec requires no error.
  std::function<void(const Attempt&)> exceed = nullptr;
  int step = 1;  // sizes are multiples of this
  std::vector<Need> needs;
};

// Throws Unsupported if the context lacks the limit, and DriverFailure if it has no usable value.
Outcome ProveLimit(const LimitProof& proof, const LiveContext& context,
                   std::uint64_t memory_budget);

// The limit's value, or its twin's if the limit does not exist or gives none: ES 2.0 has only the
// _VECTORS limits, and macOS core profiles refuse GL_MAX_VARYING_COMPONENTS. Throws Unsupported if
// the context has neither.
LimitAnswer QueryLimitOrTwin(const LiveContext& context, const Limit& limit);

// Throws DriverFailure unless `build`, which makes a Program, fails to compile or link it.
void ExpectBuildFailure(const std::function<void()>& build);

// Throws DriverFailure unless `call` raises one of `errors`. An error that was pending before does
// not count, and GL_OUT_OF_MEMORY throws OutOfMemory, since it does not show that a limit is kept.
void ExpectRefusal(const Gl& gl, std::string_view call_name, std::initializer_list<GLenum> errors,
                   const std::function<void()>& call);

}  // namespace glgate
