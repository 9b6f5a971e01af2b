// The parts of a diff that compare two working contexts. The caller fills in whose changes they
// are.
#pragma once

#include "fleet/diff.h"
#include "model/condition.h"

namespace glgate {

inline constexpr char kNotRecorded[] = "not recorded";

std::vector<Change> DiffContexts(const Subject& before, const Subject& after);

// `after_fault` is why the new list is missing, if that is known.
std::vector<Change> DiffExtensions(const std::optional<ExtensionList>& before,
                                   const std::optional<ExtensionList>& after,
                                   const NoAnswer* after_fault);

// For something that was there, and is now missing because of `fault` or for no recorded reason.
Change Vanished(std::string key, std::string before, const NoAnswer* no_answer);

// "crash: SIGSEGV"; for a plain refusal, only its reason.
std::string NoAnswerText(const NoAnswer& no_answer);

}  // namespace glgate
