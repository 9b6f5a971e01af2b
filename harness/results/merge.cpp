#include "results/merge.h"

#include <algorithm>
#include <set>

#include "base/fmt.h"
#include "base/text.h"
#include "base/unique_names.h"
#include "model/renderer_identity.h"

namespace glgate {
namespace {

std::string RenamedNote(const std::string& name, const std::string& original,
                        const std::string& file) {
  return fmt::format("{} is the {} of {}: an earlier file has a renderer of that name", name,
                     original, file);
}

class RunMerger {
 public:
  Run Merge(std::vector<CheckFile> runs) && {
    // Reserve every name first, so that a suffix such as _2 cannot clash with a later run's
    // renderer.
    std::set<std::string> given;
    for (const CheckFile& file : runs) {
      for (const RendererFacts& it : file.run.renderers) given.insert(it.name);
    }
    for (const std::string& name : given) names_.Take(name);

    merged_.allow_unknown = true;
    for (CheckFile& file : runs) Add(file, runs.size() > 1 ? file.name : "");
    // Machines share a waiver file, and a waiver that one does not need may serve another.
    for (const std::size_t waiver : used_waivers_) merged_.waivers[waiver].is_unused = false;
    return std::move(merged_);
  }

 private:
  void Add(CheckFile& file, const std::string& shown_name) {
    const std::vector<std::size_t> waivers = AddWaivers(file.run);
    const bool same_requirements = AddRequirements(file);
    const std::size_t known_renderers = merged_.renderers.size();
    const std::map<std::string, std::string> names = AddRenderers(file, same_requirements);
    for (Result& result : file.run.results) {
      result.name.renderer = names.at(result.name.renderer);
      for (std::size_t& waiver : result.waivers) used_waivers_.insert(waiver = waivers.at(waiver));
      for (std::size_t& waiver : result.lapsed_waivers)
        used_waivers_.insert(waiver = waivers.at(waiver));
      if (result.waived_by) result.waived_by = waivers.at(*result.waived_by);
      if (result.outcome.verdict == Verdict::kUnknown && !file.run.allow_unknown) {
        merged_.allow_unknown = false;
      }
      tests_.insert(FullName(result.name));
      merged_.results.push_back(std::move(result));
    }
    for (const Problem& it : file.run.problems)
      AddOnce(Problem{it.what, shown_name}, merged_.problems);
    merged_.selection.narrowed |= file.run.selection.narrowed;
    std::size_t& left_out = merged_.selection.left_out;
    const bool has_only_known_renderers =
        !names.empty() && merged_.renderers.size() == known_renderers;
    if (has_only_known_renderers && file.run.selection.left_out > 0) {
      left_out -= std::min(left_out, file.run.results.size());  // it ran some that others left out
    } else {
      left_out += file.run.selection.left_out;
    }
    for (const std::string& it : file.run.notes) AddOnce(it, merged_.notes);
  }

  // Returns whether each of its expectations means the same as in the earlier files. A difference
  // is only a note, since each machine may well have its own file of that name.
  bool AddRequirements(const CheckFile& file) {
    bool same = true;
    for (const auto& [name, digest] : file.run.selection.requirement_digests) {
      const auto& [first_digest, first_file] =
          requirements_.try_emplace(name, digest, file.name).first->second;
      if (digest == first_digest) continue;
      same = false;
      AddOnce(fmt::format("{} and {} were checked against different requirements, both named {}",
                          first_file, file.name, name),
              merged_.notes);
    }
    return same;
  }

  // Returns the index of each of the run's waivers in the merged run.
  std::vector<std::size_t> AddWaivers(const Run& run) {
    std::vector<std::size_t> indices;
    std::vector<WaiverSummary>& all = merged_.waivers;
    for (const WaiverSummary& waiver : run.waivers) {
      const auto same = std::find_if(all.begin(), all.end(), [&](const WaiverSummary& it) {
        return it.location == waiver.location && IsSameWaiver(it, waiver);
      });
      indices.push_back(same - all.begin());
      if (same == all.end()) all.push_back(waiver);
      all[indices.back()].is_unused |= waiver.is_unused;
    }
    return indices;
  }

  // Maps each renderer's name to its name in the merged run. Runs of different tests on one driver
  // share a renderer.
  std::map<std::string, std::string> AddRenderers(const CheckFile& file, bool same_requirements) {
    std::set<std::string> clashing;
    for (const Result& result : file.run.results) {
      if (tests_.contains(FullName(result.name))) clashing.insert(result.name.renderer);
    }
    std::map<std::string, std::string> names;
    for (const RendererFacts& renderer : file.run.renderers) {
      std::string& name = names[renderer.name] = renderer.name;
      const auto [place, is_new] = places_.try_emplace(name, merged_.renderers.size());
      if (!is_new) {
        RendererFacts& earlier = merged_.renderers[place->second];
        if (same_requirements && !clashing.contains(name) && IsSameDriver(earlier, renderer)) {
          AddContexts(renderer, earlier);
          continue;
        }
        name = names_.Take(renderer.name);
        merged_.notes.push_back(RenamedNote(name, renderer.name, file.name));
      }
      merged_.renderers.emplace_back(renderer).name = name;
    }
    return names;
  }

  Run merged_;
  UniqueNames names_;
  std::map<std::string, std::size_t> places_;  // in merged_.renderers, by name
  // By each expectation's name: its digest, and the first file that has it.
  std::map<std::string, std::pair<std::string, std::string>> requirements_;
  std::set<std::string> tests_;
  std::set<std::size_t> used_waivers_;
};

std::string SourceLine(const CheckFile& file) {
  const Run& run = file.run;
  std::string line = file.name + ": " + Counted(run.results.size(), "test");
  if (run.shard_count > 1) line += fmt::format(", shard {} of {}", run.shard, run.shard_count);
  return run.selection.narrowed ? line + ", narrowed by a filter or --renderer" : line;
}

}  // namespace

Merged Merge(ResultFiles files) {
  Merged merged{.has_checks = !files.checks.empty()};
  for (const CheckFile& file : files.checks) merged.sources.push_back(SourceLine(file));
  Run& run = merged.run = RunMerger().Merge(JoinShards(std::move(files.checks)));
  std::vector<Problem> unreadable;
  for (const Diagnostic& error : files.errors)
    unreadable.push_back({problem::UnreadableResult{error}});
  run.problems.insert(run.problems.begin(), unreadable.begin(), unreadable.end());
  run.notes.insert(run.notes.end(), files.notes.begin(), files.notes.end());
  merged.code = files.errors.empty() ? ExitCodeOf(run) : ExitCode::kBadInput;
  const BenchmarkSummary& benchmarks = merged.benchmarks = std::move(files.benchmarks);
  merged.code = Worst(merged.code, benchmarks.code);
  run.notes.insert(run.notes.end(), benchmarks.notes.begin(), benchmarks.notes.end());
  merged.sources.insert(merged.sources.end(), benchmarks.sources.begin(), benchmarks.sources.end());
  return merged;
}

}  // namespace glgate
