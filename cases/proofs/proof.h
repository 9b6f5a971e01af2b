// What all proofs of a limit share. A proof only says how to use a given amount of something;
// which amounts are tried, and what the verdict is, is decided here.
#pragma once

#include <string>

#include "cases/toolkit/errors.h"
#include "probe/case.h"

namespace glgate {

// Something other than memory, and no fault of the driver's, keeps a proof from going past `most`.
class OutOfReach : public std::runtime_error {
 public:
  OutOfReach(int most, const std::string& reason) : std::runtime_error(reason), most_(most) {}
  int most() const { return most_; }

 private:
  int most_;
};

// One attempt to use `size` of what a limit counts.
struct Trial {
  const LiveContext& context;
  const Gl& gl;
  int size;
  std::size_t element;  // of a limit that has several
  std::uint64_t memory_budget;

  // Throws OutOfMemory if the budget does not cover this much. Comes before any allocation.
  void Reserve(double bytes) const;
};

struct LimitProof {
  std::string_view limit;
  // Draws, and checks the result. Throws what errors.h has, or OutOfReach.
  void (*use)(const Trial& trial);
  // Is given too much, and throws DriverFailure if the driver takes it. Null where it may.
  void (*exceed)(const Trial& trial) = nullptr;
  int step = 1;  // sizes are multiples of this
};

Outcome Prove(const LimitProof& proof, const LiveContext& context, const CaseOptions& options);

template <const LimitProof& kProof>
Case ProofOf() {
  return {{{Kind::kProof, std::string(kProof.limit)}},
          [](const LiveContext& context, const CaseOptions& options) {
            return Prove(kProof, context, options);
          }};
}

// Runs any proof, with the table that the toolkit expects. What it throws becomes its outcome.
Outcome RunWithToolkit(const LiveContext& context,
                       const std::function<Outcome(const LiveContext&)>& proof);

// For a proof that is not of one limit.
template <Outcome (*kProof)(const LiveContext&)>
Case ProofNamed(std::string_view name) {
  return {{{Kind::kProof, std::string(name)}},
          [](const LiveContext& context, const CaseOptions& /*options*/) {
            return RunWithToolkit(context, kProof);
          }};
}

// The outcome of checking `count` things, each a `noun`, with a line for each that failed.
Outcome AllMustHold(std::size_t count, std::string_view noun,
                    const std::vector<std::string>& failures);

// Throws DriverFailure unless `build`, which makes a program, does.
void ExpectBuildFailure(const std::function<void()>& build);

// Throws DriverFailure unless the call just made raised one of `errors`, or ran out of memory.
void ExpectRefusal(const Gl& gl, std::string_view call, std::initializer_list<GLenum> errors);

}  // namespace glgate
