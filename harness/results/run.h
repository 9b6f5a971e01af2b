// The result of one `glgate check`, or of one shard of it.
#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "base/diagnostic.h"
#include "judge/result.h"
#include "model/facts.h"
#include "results/problem.h"

namespace glgate {

// The parts of a waiver that are needed after the run, to tell whether it is stale or unused.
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
  std::string digest;        // of the tests' names; all shards of one run have the same
  bool narrowed = false;     // by a filter or by --renderer
  std::size_t left_out = 0;  // the tests that the filter did not select
  // A digest of the waivers and snapshots, so that shards from before and after a
  // change to them are not merged. Only sharded runs have it.
  std::string inputs_digest;
  // Of each expectation's requirements, by its name. Results of release 0.1 have none.
  std::map<std::string, std::string> requirement_digests;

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

// A hash that does not depend on the order of the names, so merged shards give the same one.
std::string DigestOf(std::span<const std::string> full_names);

ExitCode ExitCodeOf(const Run& run);

}  // namespace glgate
