#include "formats/snapshot_source.h"

#include <algorithm>
#include <filesystem>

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

Snapshot ReadSnapshots(std::span<const std::string> paths) {
  Snapshot all;
  UniqueNames names;
  ErrorList errors;
  for (const std::string& file : SnapshotFiles(paths)) {
    errors.Try([&] {
      for (RendererFacts& renderer : ReadSnapshotFile(file).renderers) {
        const std::string name = Identifier(renderer.name);
        renderer.name = names.Take(name.empty() ? "renderer" : name);
        all.renderers.push_back(std::move(renderer));
      }
    });
  }
  errors.ThrowIfAny();
  return all;
}

void ForEachRenderer(
    std::span<const std::string> paths,
    const std::function<void(const RendererFacts& renderer, const std::string& label)>& visit) {
  ErrorList errors;
  for (const std::string& file : SnapshotFiles(paths)) {
    if (errors.IsFull()) break;
    errors.Try([&] {
      for (const RendererFacts& renderer : ReadSnapshotFile(file).renderers) {
        visit(renderer, renderer.name + " in " + ShownName(file));
      }
    });
  }
  errors.ThrowIfAny();
}

}  // namespace glgate
