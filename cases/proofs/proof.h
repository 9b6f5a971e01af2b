// What all proofs share. A proof draws with something that the driver advertises, and checks the
// result.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cases/proofs/limit_proof.h"
#include "cases/toolkit/needs.h"
#include "probe/case.h"

namespace glgate {

inline Key DrawsKey() { return {Kind::kProof, "draws"}; }

// A proof that reads back what the GPU did is not run if proof/draws fails.
enum class RunsAfter { kNothing, kDraws };

// The case proof/<name>. `prove` gets the context that the toolkit expects (see WithCoreNames), and
// may throw the exceptions of errors.h.
Case ProofCase(std::string name, const std::vector<Need>& needs, decltype(Case::run) prove,
               RunsAfter after = RunsAfter::kDraws);

// A case for each row, named after its limit. Each needs that limit, besides what its row lists.
std::vector<Case> LimitProofCases(const std::vector<LimitProof>& rows);

// What a proof needs to draw with a Program to a RenderTarget, followed by `others`.
std::vector<Need> DrawingNeeds(const std::vector<Need>& others = {});

// The outcome of a proof that checks a list of things, such as GLSL versions.
struct Checklist {
  std::string_view noun;               // what one of the things is called
  std::size_t checked = 0;             // including those that failed
  std::vector<std::string> failures;   // a line for each that failed
  std::vector<std::string> unchecked;  // why some could not be checked, which rules out a pass
  std::vector<std::string> warnings;

  // Its value is the number of things that work.
  Outcome Conclude() const;
};

}  // namespace glgate
