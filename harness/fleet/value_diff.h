// Compares the values of capabilities, each as its shape asks. The caller fills in the renderer and
// the context of each change.
#pragma once

#include <string>
#include <vector>

#include "fleet/diff.h"
#include "model/condition.h"

namespace glgate {

inline constexpr char kNotRecorded[] = "not recorded";

// The changes in every capability of one scope.
std::vector<Change> DiffValues(Scope scope, const Subject& before, const Subject& after);

// For something that was there and is now missing. `no_answer` says why, or is null.
Change Vanished(Key key, std::string before, const NoAnswer* no_answer);

// "crash: SIGSEGV"; for a plain refusal, only its reason.
std::string NoAnswerText(const NoAnswer& no_answer);

}  // namespace glgate
