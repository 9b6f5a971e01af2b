// Decides whether a snapshot is complete, for every command that needs to know.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "model/facts.h"

namespace glgate {

// One place where a capture is incomplete.
struct Gap {
  enum class Cause {
    kNoRenderer,
    kRendererDidNotStart,
    kContextDidNotOpen,
    kQueryNotAnswered,
    kStoppedAnswering,  // the context was lost, so its refusals say nothing about the driver
    kUnreadableVersion,
  };

  Cause cause = Cause::kNoRenderer;
  std::string renderer;
  std::optional<ContextKind> context;
  const Capability* capability = nullptr;  // for kQueryNotAnswered
  NoAnswer no_answer;
  // Nothing went wrong here: the source just does not have this part, as with a dump that was cut.
  bool is_only_unrecorded = false;
};

// A context or a query that the driver refused is a fact about the driver, and not a gap.
std::vector<Gap> GapsOf(const Snapshot& snapshot);

// A crash or a timeout is the driver's failure. Any other gap leaves the capture undecided.
ExitCode ExitCodeOf(std::span<const Gap> gaps);

}  // namespace glgate
