// What a driver lost and gained between two snapshots.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "judge/gaps.h"
#include "model/facts.h"

namespace glgate {

enum class Effect {
  kLost,
  kUnknown,  // the old snapshot had it, and the new one did not record it
  kGained,
  kChanged,  // neither better nor worse
};

template <>
struct EnumNames<Effect> {
  static constexpr std::string_view kNames[] = {"lost", "unknown", "gained", "changed"};
};

struct Change {
  Effect effect = Effect::kChanged;
  std::string renderer;
  std::optional<ContextKind> context;  // nothing for the renderer as a whole
  Key key;
  std::string before;
  std::string after;

  bool operator==(const Change&) const = default;
};

struct Difference {
  std::vector<Change> changes;  // by renderer, then context, then effect
  std::vector<Gap> incomplete;  // where the capture of the new snapshot broke off
  std::vector<std::string> renderers_not_compared;  // the two snapshots record nothing in common
  std::set<std::string>
      unknown_keys;  // the keys of either snapshot that this release does not know
};

// Renderers are paired by name, or whatever their names if each snapshot has only one.
Difference Diff(const Snapshot& before, const Snapshot& after);

// An incomplete snapshot, or a renderer that was not compared, never passes, even with
// `allow_unknown`.
ExitCode ExitCodeOf(const Difference& difference, bool allow_unknown);

}  // namespace glgate
