// Parses numbers that people write in files. An ambiguous one, such as 16,384 or 010, is refused,
// because a wrong guess could weaken a gate.
#pragma once

#include <string_view>

#include "base/number.h"

namespace glgate {

// Whether the text is meant as a single number, even a malformed one, and not as a formula.
bool LooksLikeNumber(std::string_view text);

// Throws std::invalid_argument, with the reason, if the text is not a number or is ambiguous.
Number ParseWrittenNumber(std::string_view text);

// Like ParseWrittenNumber, for a whole number. It also refuses text such as "16.000", where the
// point may be a thousands separator.
Number ParseWrittenWholeNumber(std::string_view text);

}  // namespace glgate
