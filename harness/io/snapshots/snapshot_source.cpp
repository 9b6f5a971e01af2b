#include "io/snapshots/snapshot_source.h"

#include <algorithm>
#include <deque>
#include <filesystem>
#include <future>
#include <thread>
#include <utility>

#include "base/diagnostic.h"
#include "base/text.h"
#include "base/unique_names.h"
#include "io/dumps/dumps.h"
#include "io/snapshots/snapshot_json.h"
#include "io/text/text_file.h"
#include "model/renderer_identity.h"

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

struct Batch {
  std::vector<std::pair<RendererFacts, std::string>> renderers;  // with their labels
  ErrorList errors;
};

Batch ReadBatch(std::span<const std::string> files) {
  Batch batch;
  for (const std::string& file : files) {
    batch.errors.Try([&] {
      for (RendererFacts& renderer : ReadSnapshotFile(file).renderers) {
        std::string label = renderer.name + " in " + ShownName(file);
        batch.renderers.emplace_back(std::move(renderer), std::move(label));
      }
    });
  }
  return batch;
}

// Takes enough files off `unread` to be worth a thread.
std::span<const std::string> TakeBatch(std::span<const std::string>& unread) {
  constexpr std::uintmax_t kBatchBytes = 1 << 19;
  std::size_t count = 0;
  for (std::uintmax_t bytes = 0; count < unread.size() && bytes < kBatchBytes; ++count) {
    std::error_code ignored;  // the size is then the largest number
    bytes += std::min(std::filesystem::file_size(unread[count], ignored), kBatchBytes);
  }
  return std::exchange(unread, unread.subspan(count)).first(count);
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
  return ParseSnapshotOrDump(ReadTextFile(path, kMaxDataBytes), ShownName(path));
}

Snapshot ReadSnapshots(std::span<const std::string> paths, std::vector<std::string>* empty) {
  Snapshot all;
  UniqueNames names;
  const auto add = [&](const std::string& file) {
    Snapshot snapshot = ReadSnapshotFile(file);
    if (snapshot.renderers.empty() && empty != nullptr) empty->push_back(ShownName(file));
    all.unknown_keys.merge(snapshot.unknown_keys);
    all.notes.insert(all.notes.end(), snapshot.notes.begin(), snapshot.notes.end());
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
  // Files are read side by side, and visited in order.
  const std::size_t max_ahead = std::clamp(std::thread::hardware_concurrency(), 1U, 4U) + 1;
  std::deque<std::future<Batch>> ahead;
  while ((!unread.empty() || !ahead.empty()) && !errors.IsFull()) {
    while (!unread.empty() && ahead.size() < max_ahead) {
      ahead.push_back(std::async(std::launch::async, ReadBatch, TakeBatch(unread)));
    }
    const Batch batch = ahead.front().get();
    ahead.pop_front();
    errors.Try([&batch] { batch.errors.ThrowIfAny(); });
    for (const auto& [renderer, label] : batch.renderers) visit(renderer, label);
  }
  errors.ThrowIfAny();
}

}  // namespace glgate
