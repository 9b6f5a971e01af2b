#include "results/shards.h"

#include <algorithm>

#include "model/renderer_identity.h"
#include "results/conclusion.h"

namespace glgate {
namespace {

// The files of one run, by their index.
using ShardSet = std::map<std::size_t, CheckFile>;

const CheckFile& FirstOf(const ShardSet& set) { return set.begin()->second; }

// Nothing if the file can be a shard of the same run as `set`.
std::optional<problem::ForeignShard> HowShardDiffers(const CheckFile& file, const ShardSet& set) {
  using enum problem::ForeignShard::Difference;
  const Run& shard = file.run;
  const Run& first = FirstOf(set).run;
  const auto differs_in = [&file](auto difference, const std::string& renderer = "") {
    return problem::ForeignShard{file.name, difference, file.run.shard_count, renderer};
  };
  if (shard.selection.digest != first.selection.digest ||
      shard.selection.narrowed != first.selection.narrowed)
    return differs_in(kTests);
  if (shard.shard_count != first.shard_count) return differs_in(kShardCount);
  if (!std::equal(shard.waivers.begin(), shard.waivers.end(), first.waivers.begin(),
                  first.waivers.end(), IsSameWaiver))
    return differs_in(kWaivers);
  if (shard.allow_unknown != first.allow_unknown) return differs_in(kAllowUnknown);
  for (const auto& [index, other] : set) {
    for (const RendererFacts& theirs : other.run.renderers) {
      for (const RendererFacts& own : shard.renderers) {
        if (own.name == theirs.name && !IsSameDriver(own, theirs))
          return differs_in(kDriver, own.name);
      }
    }
  }
  if (shard.selection != first.selection) return differs_in(kRequirements);
  return std::nullopt;
}

// Finds the run that the file is a shard of, or null. Shards of two identical machines differ only
// in their file names, so the run with the longest common prefix wins.
ShardSet* SetFor(const CheckFile& file, std::vector<ShardSet>& sets) {
  ShardSet* best = nullptr;
  std::ptrdiff_t longest = -1;
  for (ShardSet& set : sets) {
    if (set.contains(file.run.shard) || HowShardDiffers(file, set)) continue;
    const std::string& name = FirstOf(set).name;
    const std::ptrdiff_t shared =
        std::mismatch(name.begin(), name.end(), file.name.begin(), file.name.end()).first -
        name.begin();
    if (shared <= longest) continue;
    best = &set;
    longest = shared;
  }
  return best;
}

// A file of another incomplete run that has the index of a shard that `set` lacks.
std::optional<problem::ForeignShard> NearMiss(const ShardSet& set, std::span<const ShardSet> sets) {
  for (const ShardSet& other : sets) {
    if (other.size() == FirstOf(other).run.shard_count) continue;
    for (const auto& [index, file] : other) {
      if (set.contains(index)) continue;
      if (auto difference = HowShardDiffers(file, set)) return difference;
    }
  }
  return std::nullopt;
}

std::optional<Problem> FindMissingShards(const ShardSet& set, std::span<const ShardSet> sets) {
  constexpr std::size_t kMaxNamed = 10;
  const std::size_t count = FirstOf(set).run.shard_count;
  if (count == set.size()) return std::nullopt;
  problem::MissingShards missing{
      .missing_count = count - set.size(), .shard_count = count, .near_miss = NearMiss(set, sets)};
  for (std::size_t i = 0; missing.first_missing.size() < std::min(missing.missing_count, kMaxNamed);
       ++i) {
    if (!set.contains(i)) missing.first_missing.push_back(i);
  }
  return Problem{missing};
}

std::optional<Problem> FindMissingTests(const Run& run) {
  std::vector<std::string> names;
  names.reserve(run.results.size());
  for (const Result& result : run.results) names.push_back(FullName(result.name));
  const std::size_t selected = run.selection.count;
  if (names.size() >= selected && DigestOf(names) == run.selection.digest) return std::nullopt;
  return Problem{problem::MissingTests{selected - std::min(selected, names.size()), selected}};
}

Run JoinedRun(ShardSet& set) {
  const Run& first = FirstOf(set).run;
  Run run{
      .waivers = first.waivers, .selection = first.selection, .allow_unknown = first.allow_unknown};
  std::map<std::string, RendererFacts> renderers;
  std::size_t longest = 0;
  for (const auto& [index, file] : set) {
    for (const RendererFacts& it : file.run.renderers) {
      AddContexts(it, renderers.try_emplace(it.name, it).first->second);
    }
    for (const Problem& problem : file.run.problems) AddOnce(problem, run.problems);
    for (const std::string& note : file.run.notes) AddOnce(note, run.notes);
    longest = std::max(longest, file.run.results.size());
  }
  // GoogleTest assigns tests to shards round-robin, so this restores their order.
  for (std::size_t i = 0; i < longest; ++i) {
    for (auto& [index, file] : set) {
      if (i >= file.run.results.size()) continue;
      const Result& result = run.results.emplace_back(std::move(file.run.results[i]));
      if (auto entry = renderers.extract(result.name.renderer)) {
        run.renderers.push_back(std::move(entry.mapped()));
      }
    }
  }
  return run;
}

}  // namespace

std::vector<CheckFile> JoinShards(std::vector<CheckFile> files) {
  // Sort by shard index, so that every run has its first file before any gets a second. SetFor can
  // then choose among all the runs.
  std::stable_sort(files.begin(), files.end(), [](const CheckFile& a, const CheckFile& b) {
    return a.run.shard < b.run.shard;
  });
  std::vector<ShardSet> sets;
  for (CheckFile& file : files) {
    ShardSet* set = SetFor(file, sets);
    const std::size_t index = file.run.shard;
    (set != nullptr ? *set : sets.emplace_back()).emplace(index, std::move(file));
  }
  std::vector<CheckFile> runs;
  for (ShardSet& set : sets) {
    Run run = JoinedRun(set);
    std::optional<Problem> missing = FindMissingShards(set, sets);
    if (!missing) missing = FindMissingTests(run);
    if (missing) {
      run.problems.push_back(std::move(*missing));
    } else if (set.size() > 1) {
      ConcludeWholeRun(run);
    }
    runs.push_back({FirstOf(set).name, std::move(run)});
  }
  return runs;
}

void AddContexts(const RendererFacts& other, RendererFacts& renderer) {
  for (const ContextFacts& context : other.contexts) {
    if (FindContext(renderer, context.kind) == nullptr) renderer.contexts.push_back(context);
  }
}

bool IsSameWaiver(const WaiverSummary& a, const WaiverSummary& b) {
  return a.location.line == b.location.line && a.test == b.test && a.reason == b.reason &&
         a.is_pattern == b.is_pattern;
}

}  // namespace glgate
