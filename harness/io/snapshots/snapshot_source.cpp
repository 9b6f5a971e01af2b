#include "io/snapshots/snapshot_source.h"

#include <algorithm>
#include <deque>
#include <filesystem>
#include <future>
#include <optional>
#include <thread>
#include <utility>

#include "base/diagnostic.h"
#include "base/text.h"
#include "base/unique_names.h"
#include "io/dumps/dumps.h"
#include "io/snapshots/device_folder.h"
#include "io/snapshots/snapshot_json.h"
#include "io/text/text_file.h"
#include "os/installation.h"

namespace glgate {
namespace {

constexpr char kProseNote[] = "passed over, as it is prose and no device";

struct SourceFile {
  std::string path;
  std::size_t source = 0;  // the index of the path that the user gave
  bool is_in_folder = false;
  std::string name = ShownName(path);  // for messages
};

std::vector<SourceFile> SourceFiles(std::span<const std::string> paths) {
  std::vector<SourceFile> files;
  for (std::size_t i = 0; i < paths.size(); ++i) {
    if (NamesShippedGpus(paths[i])) {
      files.push_back(
          {os::InstalledPath("share/glgate/snapshots/mesa-gpus.json"), i, false, paths[i]});
      continue;
    }
    std::error_code ignored;
    if (paths[i] == "-" || !std::filesystem::is_directory(paths[i], ignored)) {
      files.push_back({paths[i], i});
      continue;
    }
    for (std::string& path : FilesUnder(paths[i])) files.push_back({std::move(path), i, true});
  }
  return files;
}

// Returns nothing if the text is in no known format.
std::optional<Snapshot> ParseKnownFormat(std::string_view text, const std::string& file) {
  const bool is_object = Trim(text).starts_with('{');
  if (is_object && Contains(text, "\"renderers\"")) return ParseSnapshot(text, file);
  if (std::optional<Snapshot> imported = ImportDump(text, file)) return imported;
  // This is a snapshot that is newer or cut short, and its reader can say which.
  if (is_object && Contains(text, "\"format\"")) return ParseSnapshot(text, file);
  return std::nullopt;
}

// Returns nothing for prose in a folder.
std::optional<Snapshot> ReadUnlessProse(const SourceFile& file) {
  if (file.is_in_folder && IsReadme(file.path)) return std::nullopt;
  if (!file.is_in_folder || !IsNamedAsProse(file.path)) return ReadSnapshotFile(file.path);
  return ParseKnownFormat(ReadTextFile(file.path, kMaxDataBytes), file.path);
}

struct FileContents {
  const SourceFile* file;
  std::optional<Snapshot> snapshot;  // nothing for prose
};

// Gathers the remarks while the files are read in order.
class Remarker {
 public:
  Remarker(std::span<const std::string> paths, Fallbacks fallbacks)
      : paths_(paths), fallbacks_(fallbacks), has_device_file_(paths.size()) {}

  // Returns the file's renderers that count.
  std::vector<RendererFacts> Take(FileContents& contents) {
    const std::string& name = contents.file->name;
    std::vector<std::string>& notes = remarks_.notes;
    if (!contents.snapshot) {
      notes.push_back(name + ": " + kProseNote);
      prose_files_.push_back(name);
      return {};
    }
    has_device_file_[contents.file->source] = true;
    Snapshot& snapshot = *contents.snapshot;
    notes.insert(notes.end(), snapshot.notes.begin(), snapshot.notes.end());
    if (fallbacks_ == Fallbacks::kLeaveOut) {
      std::erase_if(snapshot.renderers, [&](const RendererFacts& it) {
        if (!it.is_fallback) return false;
        notes.push_back(name + ": left out " + it.name + ", a software device beside a GPU");
        return true;
      });
    }
    if (snapshot.renderers.empty()) remarks_.empty.push_back(name);
    return std::move(snapshot.renderers);
  }

  // Throws the errors, if there are any. No notes are shown then, so the files that were passed
  // over as prose are added to the errors.
  SourceRemarks Finish(ErrorList& errors) {
    try {
      errors.ThrowIfAny();
    } catch (const InputError&) {
      for (const std::string& name : prose_files_) errors.Add({{name}, kProseNote, true});
      errors.ThrowIfAny();
    }
    for (std::size_t i = 0; i < paths_.size(); ++i) {
      if (!has_device_file_[i]) remarks_.empty.push_back(paths_[i]);
    }
    return std::move(remarks_);
  }

 private:
  std::span<const std::string> paths_;
  Fallbacks fallbacks_;
  std::vector<bool> has_device_file_;  // for each path
  std::vector<std::string> prose_files_;
  SourceRemarks remarks_;
};

struct Batch {
  std::vector<FileContents> files;
  ErrorList errors;
};

Batch ReadBatch(std::span<const SourceFile> files) {
  Batch batch;
  for (const SourceFile& file : files) {
    batch.errors.Try([&] { batch.files.push_back({&file, ReadUnlessProse(file)}); });
  }
  return batch;
}

// Takes enough files off `unread` to be worth a thread.
std::span<const SourceFile> TakeBatch(std::span<const SourceFile>& unread) {
  constexpr std::uintmax_t kBatchBytes = 1 << 19;
  std::size_t count = 0;
  for (std::uintmax_t bytes = 0; count < unread.size() && bytes < kBatchBytes; ++count) {
    std::error_code ignored;  // on an error, file_size returns the max value
    bytes += std::min(std::filesystem::file_size(unread[count].path, ignored), kBatchBytes);
  }
  return std::exchange(unread, unread.subspan(count)).first(count);
}

}  // namespace

bool NamesShippedGpus(const std::string& path) {
  std::error_code ignored;
  return path == "mesa-gpus" && !std::filesystem::exists(path, ignored);
}

std::vector<std::string> SnapshotFiles(std::span<const std::string> paths) {
  std::vector<std::string> files;
  for (SourceFile& file : SourceFiles(paths)) files.push_back(std::move(file.path));
  return files;
}

Snapshot ParseSnapshotOrDump(std::string_view text, const std::string& file) {
  if (std::optional<Snapshot> snapshot = ParseKnownFormat(text, file)) return std::move(*snapshot);
  if (Trim(text).empty())
    throw InputError({file}, "the input is empty; did the command that writes it fail?");
  throw InputError(
      {file}, "not a format that glgate reads, which are: its own snapshots, " + DumpFormatNames());
}

Snapshot ReadSnapshotFile(const std::string& path) {
  return ParseSnapshotOrDump(ReadTextFile(path, kMaxDataBytes), ShownName(path));
}

Snapshot ReadSnapshots(std::span<const std::string> paths, std::vector<std::string>* empty,
                       Fallbacks fallbacks) {
  const std::vector<SourceFile> files = SourceFiles(paths);
  Batch batch = ReadBatch(files);
  Snapshot all;
  UniqueNames names;
  Remarker remarker(paths, fallbacks);
  for (FileContents& contents : batch.files) {
    if (contents.snapshot) all.unknown_keys.merge(contents.snapshot->unknown_keys);
    for (RendererFacts& renderer : remarker.Take(contents)) {
      const std::string name = Identifier(renderer.name);
      renderer.name = names.Take(name.empty() ? "renderer" : name);
      all.renderers.push_back(std::move(renderer));
    }
  }
  SourceRemarks remarks = remarker.Finish(batch.errors);
  all.notes = std::move(remarks.notes);
  if (empty != nullptr) empty->insert(empty->end(), remarks.empty.begin(), remarks.empty.end());
  return all;
}

SourceRemarks ForEachRenderer(
    std::span<const std::string> paths,
    const std::function<void(const RendererFacts& renderer, const std::string& label)>& visit) {
  const std::vector<SourceFile> files = SourceFiles(paths);
  std::span<const SourceFile> unread = files;
  ErrorList errors;
  Remarker remarker(paths, Fallbacks::kLeaveOut);
  // Files are read side by side, and visited in order.
  const std::size_t max_ahead = std::clamp(std::thread::hardware_concurrency(), 1U, 4U) + 1;
  std::deque<std::future<Batch>> ahead;
  while ((!unread.empty() || !ahead.empty()) && !errors.IsFull()) {
    while (!unread.empty() && ahead.size() < max_ahead) {
      ahead.push_back(std::async(std::launch::async, ReadBatch, TakeBatch(unread)));
    }
    Batch batch = ahead.front().get();
    ahead.pop_front();
    errors.Try([&batch] { batch.errors.ThrowIfAny(); });
    for (FileContents& contents : batch.files) {
      for (const RendererFacts& renderer : remarker.Take(contents)) {
        visit(renderer, renderer.name + " in " + contents.file->name);
      }
    }
  }
  return remarker.Finish(errors);
}

}  // namespace glgate
