// Wherever a snapshot is accepted, so is a dump, a folder of either, or "-".
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "model/facts.h"

namespace glgate {

// Whether the path stands for the shipped snapshots of Mesa's hardware drivers: it is "mesa-gpus",
// and no file or folder has that name. Wherever a list of paths is taken below, it may be one.
bool NamesShippedGpus(const std::string& path);

// The files that `paths` stand for: those under a folder come sorted, without hidden ones.
// Throws InputError.
std::vector<std::string> SnapshotFiles(std::span<const std::string> paths);

// A snapshot or a dump, told apart by content. Throws InputError.
Snapshot ParseSnapshotOrDump(std::string_view text, const std::string& file);
Snapshot ReadSnapshotFile(const std::string& path);

// What to do with a software device that a dump lists beside a GPU (RendererFacts::is_fallback).
enum class Fallbacks { kKeep, kLeaveOut };

// The renderers of all the files, under distinct names that are fit for tests. The files and
// folders that hold none are added to `empty`.
Snapshot ReadSnapshots(std::span<const std::string> paths,
                       std::vector<std::string>* empty = nullptr,
                       Fallbacks fallbacks = Fallbacks::kKeep);

// What the user must be told of the sources, besides their renderers.
struct SourceRemarks {
  std::vector<std::string> notes;
  std::vector<std::string> empty;  // the files and folders that hold no renderer
};

// Reads a large fleet a few files at a time, and leaves out software devices beside a GPU. `label`
// names the renderer and its file. Goes on after a bad file, and throws every error at the end.
SourceRemarks ForEachRenderer(
    std::span<const std::string> paths,
    const std::function<void(const RendererFacts& renderer, const std::string& label)>& visit);

}  // namespace glgate
