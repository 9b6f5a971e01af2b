#include "gate/renderers.h"

#include <algorithm>

#include "base/parallel.h"
#include "base/text.h"
#include "base/unique_names.h"
#include "io/renderers/renderer_file.h"
#include "io/snapshots/snapshot_source.h"
#include "io/tree/fields.h"
#include "model/renderer_identity.h"
#include "platform/platforms.h"

namespace glgate {
namespace {

using ChosenBy = CheckedRenderer::ChosenBy;

// The default platform comes first, so that its renderers keep their plain names.
std::vector<std::string> PlatformsOf(const RendererChoice& choice) {
  std::vector<std::string_view> known = PlatformNames();
  std::stable_partition(known.begin(), known.end(),
                        [](std::string_view it) { return it == DefaultPlatformNames()[0]; });
  known.emplace_back("all");
  std::set<std::size_t> asked;
  for (const std::string& name : choice.platforms) {
    try {
      asked.insert(ChoiceOf(Node::Text(name), known));
    } catch (const InputError& error) {
      throw InputError("--platform: " + error.diagnostics().at(0).message);
    }
  }
  std::vector<std::string> platforms;
  for (std::size_t i = 0; i + 1 < known.size(); ++i) {
    if (asked.contains(i) || asked.contains(known.size() - 1)) platforms.emplace_back(known[i]);
  }
  if (platforms.empty() && choice.files.empty() && choice.snapshots.empty()) return {""};
  return platforms;
}

// The platforms that are included only through `--platform all`.
std::set<std::string> OptionalPlatformsOf(RendererChoice choice) {
  const std::vector<std::string> all = PlatformsOf(choice);
  std::set<std::string> optional(all.begin(), all.end());
  std::erase_if(choice.platforms, [](const std::string& it) { return Lower(it) == "all"; });
  for (const std::string& named : PlatformsOf(choice)) optional.erase(named);
  return optional;
}

void MakeNamesDistinct(std::vector<Renderer>& renderers) {
  UniqueNames names;
  for (Renderer& renderer : renderers) {
    const std::string name = names.Take(renderer.facts().name);
    if (renderer.live) {
      renderer.live->Rename(name);
    } else {
      renderer.recorded.name = name;
    }
  }
}

// A name that no renderer has becomes an absent renderer, so that the run cannot pass.
void KeepNamed(const std::vector<std::string>& wanted, std::vector<Renderer>& renderers) {
  std::vector<std::string> known;
  for (const Renderer& it : renderers) {
    if (known.size() < 20) known.push_back(it.facts().name);
  }
  std::map<std::string, bool> found;
  for (const std::string& name : wanted) found[Lower(Identifier(name))] = false;
  std::erase_if(renderers, [&found](const Renderer& it) {
    const auto twins = it.facts().properties.find(kSameAsProperty);
    std::vector<std::string_view> names = {it.facts().name};
    if (twins != it.facts().properties.end()) {
      for (const std::string_view twin : Split(twins->second, " ")) names.push_back(twin);
    }
    bool is_wanted = false;
    for (const std::string_view name : names) {
      if (const auto entry = found.find(Lower(name)); entry != found.end())
        is_wanted = entry->second = true;
    }
    return !is_wanted;
  });
  for (const auto& [name, is_there] : found) {
    if (is_there) continue;
    const NoAnswer no_answer{Verdict::kFail,
                             "no renderer has this name; there are: " + Join(known, ", ")};
    renderers.push_back({{.name = name.empty() ? "renderer" : name, .failed_to_start = no_answer}});
  }
}

}  // namespace

void Renderer::Start(const ProbeOptions& options) {
  if (live && !live->IsStarted()) *live = StartEntry(live->spec(), options);
}

std::vector<std::string> InputPathsOf(const RendererChoice& choice) {
  std::vector<std::string> paths = SnapshotFiles(choice.snapshots);
  paths.insert(paths.end(), choice.files.begin(), choice.files.end());
  return paths;
}

Renderers ReadRenderers(const RendererChoice& choice) {
  Renderers renderers;
  ErrorList errors;
  errors.Try([&] { PlatformsOf(choice); });
  for (const std::string& file : choice.files) {
    errors.Try([&] {
      for (RendererSpec& spec : ReadRendererFile(file, PlatformNames())) {
        renderers.chosen.push_back(
            {.live = std::make_unique<LiveRenderer>(ProbeClient(std::move(spec), {})),
             .chosen_by = ChosenBy::kEntry});
      }
    });
  }
  errors.Try([&] {
    const bool keeps_all = choice.whole_snapshots || choice.every_device || !choice.names.empty();
    Snapshot snapshot = ReadSnapshots(choice.snapshots, &renderers.empty_sources,
                                      keeps_all ? Fallbacks::kKeep : Fallbacks::kLeaveOut);
    renderers.notes = std::move(snapshot.notes);
    for (RendererFacts& facts : snapshot.renderers) renderers.chosen.push_back({std::move(facts)});
  });
  errors.ThrowIfAny();
  return renderers;
}

Renderers FindRenderers(const RendererChoice& choice, Renderers from_files,
                        const ProbeOptions& options) {
  Renderers renderers = std::move(from_files);
  const bool any_device = choice.every_device || !choice.names.empty();
  std::vector<LiveRenderer> found = DiscoverRenderers(
      PlatformsOf(choice), any_device ? Devices::kAll : Devices::kPreferHardware, options);
  if (!any_device) {
    RemoveSecondListings(found);
    LeaveOutAbsent(found, OptionalPlatformsOf(choice), renderers.left_out);
  }
  for (LiveRenderer& it : found) {
    renderers.chosen.push_back(
        {.live = std::make_unique<LiveRenderer>(std::move(it)),
         .chosen_by = choice.names.empty() ? ChosenBy::kDiscovery : ChosenBy::kName});
  }
  MakeNamesDistinct(renderers.chosen);
  if (!choice.names.empty()) KeepNamed(choice.names, renderers.chosen);
  return renderers;
}

Renderers ChooseRenderers(const RendererChoice& choice, const ProbeOptions& options) {
  return FindRenderers(choice, ReadRenderers(choice), options);
}

std::vector<std::string> NotesOn(const Renderers& renderers) {
  std::vector<CheckedRenderer> checked;
  for (const Renderer& it : renderers.chosen) {
    if (it.live) checked.push_back({it.live.get(), it.chosen_by});
  }
  std::vector<std::string> notes = DriverNotes(checked);
  notes.insert(notes.begin(), renderers.notes.begin(), renderers.notes.end());
  for (const RendererFacts& it : renderers.left_out) notes.push_back(AbsenceText(it));
  return notes;
}

Snapshot AskEach(Renderers& renderers, const ProbeOptions& options,
                 const std::function<void(LiveRenderer&)>& work) {
  ParallelFor(renderers.chosen.size(), options.jobs, [&](std::size_t i) {
    Renderer& renderer = renderers.chosen[i];
    if (!renderer.live) return;
    renderer.Start(options);
    work(*renderer.live);
    renderer.live->Stop();
  });
  Snapshot snapshot;
  for (const Renderer& renderer : renderers.chosen) snapshot.renderers.push_back(renderer.facts());
  return snapshot;
}

}  // namespace glgate
