// The renderers that a command works on: from platforms, renderer files and snapshots.
#pragma once

#include "remote/discovery.h"
#include "remote/driver_notes.h"

namespace glgate {

// What the user asked for. With no platform, file or snapshot, the default platform is used.
struct RendererChoice {
  std::vector<std::string> platforms;  // or "all"
  std::vector<std::string> files;
  std::vector<std::string> snapshots;
  std::vector<std::string> names;  // if any, only these
  bool every_device = false;       // also keep software devices beside a GPU, and absent devices
  bool whole_snapshots = false;    // keep the software devices that a dump lists beside a GPU
};

// A live renderer, or the facts that a snapshot has of one.
struct Renderer {
  const RendererFacts& facts() const { return live ? live->facts() : recorded; }

  // An entry of a renderer file is started only when it is needed. Call this before `live` is used.
  void Start(const ProbeOptions& options);

  RendererFacts recorded;
  std::unique_ptr<LiveRenderer> live;
  CheckedRenderer::ChosenBy chosen_by = CheckedRenderer::ChosenBy::kDiscovery;
};

struct Renderers {
  std::vector<Renderer> chosen;         // with distinct names; one that was asked for may be absent
  std::vector<RendererFacts> left_out;  // absent ones that the run can go on without
  std::vector<std::string> empty_sources;  // snapshots and folders that hold no renderer
  std::vector<std::string> notes;          // about what the readers of snapshots and dumps ignored
};

// The renderer files and the snapshots of a choice, with each file of a folder. Throws InputError.
std::vector<std::string> InputPathsOf(const RendererChoice& choice);

// Reads the files of a choice, and starts no driver. Throws InputError.
Renderers ReadRenderers(const RendererChoice& choice);

// Adds the renderers of the chosen platforms to `from_files`, and then applies --renderer.
Renderers FindRenderers(const RendererChoice& choice, Renderers from_files,
                        const ProbeOptions& options);

// ReadRenderers, then FindRenderers.
Renderers ChooseRenderers(const RendererChoice& choice, const ProbeOptions& options);

// Notes on the renderers that were left out, and on any sign that the wrong driver was used. Call
// it after the renderers have been started.
std::vector<std::string> NotesOn(const Renderers& renderers);

// Starts each live renderer, does `work` with it, ends its probe, and returns all the facts.
Snapshot AskEach(Renderers& renderers, const ProbeOptions& options,
                 const std::function<void(LiveRenderer&)>& work);

}  // namespace glgate
