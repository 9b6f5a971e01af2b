#include "results/shards.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.h"
#include "model/renderer_identity.h"
#include "results/conclusion.h"

namespace glgate {
namespace {

// The files of one run, by their index.
using ShardSet = std::map<std::size_t, CheckFile>;

const CheckFile& FirstOf(const ShardSet& set) { return set.begin()->second; }

// "" if they can be shards of one run.
std::string HowShardDiffers(const Run& shard, const ShardSet& set) {
  const Run& first = FirstOf(set).run;
  if (shard.selection != first.selection) return "selects other tests";
  if (shard.shard_count != first.shard_count) {
    return "is one of " + Counted(shard.shard_count, "shard");
  }
  if (!std::equal(shard.waivers.begin(), shard.waivers.end(), first.waivers.begin(),
                  first.waivers.end(), IsSameWaiver)) {
    return "has other waivers";
  }
  if (shard.allow_unknown != first.allow_unknown) return "differs in --allow-unknown";
  for (const auto& [index, file] : set) {
    for (const RendererFacts& theirs : file.run.renderers) {
      for (const RendererFacts& own : shard.renderers) {
        if (own.name == theirs.name && !IsSameDriver(own, theirs)) {
          return "had another driver as " + own.name;
        }
      }
    }
  }
  return "";
}

// Only the names of their files tell the shards of two equal machines apart.
ShardSet* SetFor(const CheckFile& file, std::vector<ShardSet>& sets) {
  ShardSet* best = nullptr;
  std::ptrdiff_t longest = -1;
  for (ShardSet& set : sets) {
    if (set.contains(file.run.shard) || !HowShardDiffers(file.run, set).empty()) continue;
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

// Why a file that looks like one of the missing shards is not; "" if there is no such file.
std::string NearMissText(const ShardSet& set, std::span<const ShardSet> sets) {
  for (const ShardSet& other : sets) {
    if (other.size() == FirstOf(other).run.shard_count) continue;
    for (const auto& [index, file] : other) {
      const std::string difference = set.contains(index) ? "" : HowShardDiffers(file.run, set);
      if (!difference.empty()) {
        return fmt::format("; {} is of another run, as it {}", file.name, difference);
      }
    }
  }
  return "";
}

// "" if none is.
std::string MissingShardsText(const ShardSet& set, std::span<const ShardSet> sets) {
  constexpr std::size_t kMaxNamed = 10;
  const std::size_t count = FirstOf(set).run.shard_count;
  const std::size_t missing = count - set.size();
  if (missing == 0) return "";
  std::vector<std::string> named;
  for (std::size_t i = 0; named.size() < std::min(missing, kMaxNamed); ++i) {
    if (!set.contains(i)) named.push_back(std::to_string(i));
  }
  if (missing > kMaxNamed) named.push_back(fmt::format("and {} more", missing - kMaxNamed));
  return fmt::format("{} {} of {} {} missing{}", missing == 1 ? "shard" : "shards",
                     Join(named, ", "), count, missing == 1 ? "is" : "are",
                     NearMissText(set, sets));
}

// "" if the run has just the tests that it selected.
std::string MissingTestsText(const Run& run) {
  std::vector<std::string> names;
  names.reserve(run.results.size());
  for (const Result& result : run.results) names.push_back(FullName(result.name));
  if (names.size() < run.selection.count) {
    return fmt::format("there is no result for {} of {}", run.selection.count - names.size(),
                       Counted(run.selection.count, "selected test"));
  }
  return DigestOf(names) == run.selection.digest
             ? ""
             : "the results are not those of the tests that were selected";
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
    for (const std::string& problem : file.run.problems) AddOnce(problem, run.problems);
    for (const std::string& note : file.run.notes) AddOnce(note, run.notes);
    longest = std::max(longest, file.run.results.size());
  }
  // GoogleTest deals tests out like cards, so this restores their order.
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
  // Every run is opened before any takes a second file, which so has all of them to choose from.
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
    std::string gap = MissingShardsText(set, sets);
    if (gap.empty()) gap = MissingTestsText(run);
    if (!gap.empty()) {
      run.problems.push_back(std::move(gap));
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

void AddOnce(std::string text, std::vector<std::string>& texts) {
  if (std::find(texts.begin(), texts.end(), text) == texts.end()) texts.push_back(std::move(text));
}

}  // namespace glgate
