#pragma once

#include "judge/evidence.h"
#include "model/expectation.h"

namespace glgate {

// `is_shipped` says that the requirement comes with glgate. It is then skipped where the source
// could not have recorded formats, so that a stored snapshot or a dump keeps its exit code.
Judgement JudgeFormat(const NeedsFormat& needs, bool is_shipped, const ContextFacts& context,
                      const Evidence& evidence);

}  // namespace glgate
