#include "judge/tally.h"

namespace glgate {

void Tally::Add(Kind kind, Verdict verdict) {
  has_requirements_ |= kind != Kind::kContext;
  if (verdict == Verdict::kUnknown) {
    has_unknown_ = true;
  } else if (verdict != Verdict::kSkip) {
    worst_known_ = Worst(worst_known_, verdict);
    (kind == Kind::kContext ? context_decided_ : requirement_decided_) = true;
  }
}

Verdict Tally::Overall(bool allow_unknown) const {
  const Verdict worst =
      has_unknown_ && !allow_unknown ? Worst(worst_known_, Verdict::kUnknown) : worst_known_;
  const bool would_pass = ExitCodeOf(worst, allow_unknown) == ExitCode::kOk;
  return would_pass && !CheckedAnything() ? Verdict::kSkip : worst;
}

}  // namespace glgate
