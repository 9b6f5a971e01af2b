#pragma once

#include "model/key.h"
#include "model/verdict.h"

namespace glgate {

// The verdicts of one expectation on one renderer. This is the one rule for whether they pass as a
// whole: `check`, `report`, `survey` and the library all use it.
class Tally {
 public:
  void Add(Kind kind, Verdict verdict);

  // Whether any requirement got a verdict other than skip or unknown. Having a context counts only
  // where nothing else is required.
  bool CheckedAnything() const {
    return has_requirements_ ? requirement_decided_ : context_decided_;
  }

  // The worst verdict. It is kSkip, and never a pass, if nothing was checked.
  Verdict Overall(bool allow_unknown = false) const;

 private:
  Verdict worst_known_ = Verdict::kSkip;
  bool has_unknown_ = false;
  bool has_requirements_ = false;
  bool requirement_decided_ = false;
  bool context_decided_ = false;
};

}  // namespace glgate
