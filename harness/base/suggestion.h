// Help with a name that is not known. People follow a suggestion without thinking, so one must
// never change what a file means.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace glgate {

// The candidate that `name` is a mere misspelling of, or "" if there is none or more than one.
// A name with another word or another number in it is no misspelling: GL_MIN_X is not GL_MAX_X.
std::string_view CorrectedSpelling(std::string_view name,
                                   std::span<const std::string_view> candidates);

// "; did you mean X?" for a misspelling. Otherwise it lists the candidates that look most like the
// name, as "; similar names are X, Y", or is "" if none does.
std::string Suggestion(std::string_view name, std::span<const std::string_view> candidates);

}  // namespace glgate
