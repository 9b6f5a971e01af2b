// The result of one `glgate check`, or of one shard of it.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "base/diagnostic.h"
#include "judge/result.h"
#include "model/facts.h"
#include "results/problem.h"

namespace glgate {

// As much of a waiver as it takes to tell, after the run, whether it is still true.
struct WaiverSummary {
  Location location;
  std::string test;
  std::string reason;
  bool is_pattern = false;
  bool is_unused = false;  // a whole run has no test that it names

  bool operator==(const WaiverSummary&) const = default;
};

// The tests that the filter selected, in all shards together.
struct Selection {
  std::size_t count = 0;
  std::string digest;        // of their names, so that the shards of one run know each other
  bool narrowed = false;     // by a filter or by --renderer
  std::size_t left_out = 0;  // the tests that the filter did not select
  // Of the requirements, waivers and snapshots, so that a shard from before a change to them is not
  // taken for one from after it. Only shards have it.
  std::string inputs_digest;

  bool operator==(const Selection&) const = default;
};

struct Run {
  std::vector<RendererFacts> renderers;  // with strings, but without extensions and limits
  std::vector<Result> results;
  std::vector<WaiverSummary> waivers;
  Selection selection;
  std::size_t shard = 0;
  std::size_t shard_count = 1;
  bool allow_unknown = false;
  std::vector<Problem> problems;
  std::vector<std::string> notes;  // for the user; they never change the exit code

  bool operator==(const Run&) const = default;
};

// The same for the same names in any order, so that merged shards can be held against it.
std::string DigestOf(std::span<const std::string> full_names);

ExitCode ExitCodeOf(const Run& run);

}  // namespace glgate
