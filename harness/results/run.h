// The result of one `glgate check`, or of one shard of it.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "base/diagnostic.h"
#include "judge/result.h"
#include "model/facts.h"

namespace glgate {

// As much of a waiver as it takes to tell, after the run, whether it is still true.
struct WaiverSummary {
  Location location;
  std::string test;
  std::string reason;
  bool is_pattern = false;

  bool operator==(const WaiverSummary&) const = default;
};

// The tests that the filter selected, in all shards together.
struct Selection {
  std::size_t count = 0;
  std::string digest;     // of their names, so that the shards of one run know each other
  bool narrowed = false;  // by a filter or by --renderer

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
  std::vector<std::string> problems;  // why there is no decision, beyond any one test
  std::vector<std::string> notes;

  bool operator==(const Run&) const = default;
};

// The same for the same names in any order, so that merged shards can be held against it.
std::string DigestOf(std::span<const std::string> full_names);

ExitCode ExitCodeOf(const Run& run);

}  // namespace glgate
