#include "formats/snapshot_source.h"

#include <algorithm>
#include <filesystem>
#include <future>

#include "formats/dumps/dumps.h"
#include "formats/snapshot_json.h"
#include "formats/text_file.h"
#include "model/diagnostic.h"
#include "model/renderer_identity.h"
#include "model/text.h"

namespace glgate {
namespace {

void AddFilesUnder(const std::string& folder, std::vector<std::string>& files) {
  namespace fs = std::filesystem;
  const auto first = static_cast<std::ptrdiff_t>(files.size());
  try {
    // A cycle of links ends in the system's own error.
    const auto options = fs::directory_options::follow_directory_symlink;
    for (fs::recursive_directory_iterator entry(folder, options), end; entry != end; ++entry) {
      if (entry->path().filename().string().starts_with('.')) {
        entry.disable_recursion_pending();
      } else if (!entry->is_directory()) {
        files.push_back(entry->path().string());
      }
    }
  } catch (const fs::filesystem_error& error) {
    throw InputError({folder}, "cannot read: " + error.code().message());
  }
  std::sort(files.begin() + first, files.end());
}

// Renderers with their labels.
using Batch = std::vector<std::pair<RendererFacts, std::string>>;

// Takes files off `unread`. Empty only if none is left to read.
Batch ReadBatch(std::span<const std::string>& unread, ErrorList& errors) {
  Batch batch;
  for (; !unread.empty() && batch.size() < 128 && !errors.IsFull(); unread = unread.subspan(1)) {
    errors.Try([&] {
      for (RendererFacts& renderer : ReadSnapshotFile(unread[0]).renderers) {
        std::string label = renderer.name + " in " + ShownName(unread[0]);
        batch.emplace_back(std::move(renderer), std::move(label));
      }
    });
  }
  return batch;
}

}  // namespace

std::vector<std::string> SnapshotFiles(std::span<const std::string> paths) {
  std::vector<std::string> files;
  for (const std::string& path : paths) {
    std::error_code ignored;
    if (path != "-" && std::filesystem::is_directory(path, ignored)) {
      AddFilesUnder(path, files);
    } else {
      files.push_back(path);
    }
  }
  return files;
}

Snapshot ParseSnapshotOrDump(std::string_view text, const std::string& file) {
  const bool is_object = Trim(text).starts_with('{');
  if (is_object && Contains(text, "\"renderers\"")) return ParseSnapshot(text, file);
  if (std::optional<Snapshot> imported = ImportDump(text, file)) return std::move(*imported);
  // One that is newer, or cut short: its reader can say which.
  if (is_object && Contains(text, "\"format\"")) return ParseSnapshot(text, file);
  throw InputError(
      {file}, "not a format that glgate reads, which are: its own snapshots, " + DumpFormatNames());
}

Snapshot ReadSnapshotFile(const std::string& path) {
  return ParseSnapshotOrDump(ReadTextFile(path, kMostDataBytes), ShownName(path));
}

Snapshot ReadSnapshots(std::span<const std::string> paths, std::vector<std::string>* empty) {
  Snapshot all;
  UniqueNames names;
  const auto add = [&](const std::string& file) {
    Snapshot snapshot = ReadSnapshotFile(file);
    if (snapshot.renderers.empty() && empty != nullptr) empty->push_back(ShownName(file));
    for (RendererFacts& renderer : snapshot.renderers) {
      const std::string name = Identifier(renderer.name);
      renderer.name = names.Take(name.empty() ? "renderer" : name);
      all.renderers.push_back(std::move(renderer));
    }
  };
  ErrorList errors;
  for (const std::string& path : paths) {
    const std::vector<std::string> files = SnapshotFiles({&path, 1});
    if (files.empty() && empty != nullptr) empty->push_back(path);
    for (const std::string& file : files) errors.Try([&] { add(file); });
  }
  errors.ThrowIfAny();
  return all;
}

void ForEachRenderer(
    std::span<const std::string> paths,
    const std::function<void(const RendererFacts& renderer, const std::string& label)>& visit) {
  const std::vector<std::string> files = SnapshotFiles(paths);
  std::span<const std::string> unread = files;
  ErrorList errors;
  // The next batch is read while this one is visited.
  const auto read_ahead = [&] {
    return std::async(std::launch::async, [&] { return ReadBatch(unread, errors); });
  };
  std::future<Batch> next = read_ahead();
  for (Batch batch = next.get(); !batch.empty(); batch = next.get()) {
    next = read_ahead();
    for (const auto& [renderer, label] : batch) visit(renderer, label);
  }
  errors.ThrowIfAny();
}

}  // namespace glgate
