// Numbers as people write them in files. A wrong guess could weaken a gate, so none is made.
#pragma once

#include <string_view>

#include "base/number.h"

namespace glgate {

// Whether it is meant as one number, well written or not, rather than as arithmetic.
bool LooksLikeNumber(std::string_view text);

// Throws std::invalid_argument, naming the cause, for what is not a number or could be two.
Number ParseWrittenNumber(std::string_view text);

// As above for a count, where "16.384" can only be a misplaced thousands separator.
Number ParseWrittenWholeNumber(std::string_view text);

}  // namespace glgate
