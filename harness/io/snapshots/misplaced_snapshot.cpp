#include "io/snapshots/misplaced_snapshot.h"

#include <algorithm>

#include "base/diagnostic.h"
#include "io/snapshots/snapshot_source.h"

namespace glgate {

void RefuseSnapshot(std::string_view text, const std::string& file) {
  Snapshot snapshot;
  ErrorList not_a_snapshot;
  not_a_snapshot.Try([&] { snapshot = ParseSnapshotOrDump(text, file); });
  // Both strings are asked for, so that a misplaced `GL_VERSION:` in an expectation is not enough.
  const bool names_a_driver = std::any_of(snapshot.renderers.begin(), snapshot.renderers.end(),
                                          [](const RendererFacts& it) {
                                            return !RendererString(it, kRendererQuery).empty() &&
                                                   !RendererString(it, kVersionQuery).empty();
                                          });
  if (!names_a_driver) return;
  throw InputError({file},
                   "this is a snapshot or a dump, not an expectation. --snapshot takes one file or "
                   "one folder; repeat it for each further one");
}

}  // namespace glgate
