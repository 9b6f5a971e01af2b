// Compares the values of capabilities according to their shapes. The caller fills in the renderer
// and the context of each change.
#pragma once

#include <string>
#include <vector>

#include "fleet/diff.h"
#include "model/condition.h"

namespace glgate {

inline constexpr char kNotRecorded[] = "not recorded";

// The changes in every capability of one scope.
std::vector<Change> DiffValues(Scope scope, const Subject& before, const Subject& after);

// The change for a value that only the old snapshot has: lost if the query now fails, and otherwise
// unknown. `no_answer` is null if the new snapshot did not record it.
Change LostOrUnknown(Key key, std::string before, const NoAnswer* no_answer);

// "crash: SIGSEGV"; for a plain refusal, only its reason.
std::string NoAnswerText(const NoAnswer& no_answer);

}  // namespace glgate
