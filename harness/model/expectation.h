// An expectation file with all that it extends: a flat list of requirements, each with the
// condition under which it applies.
#pragma once

#include <variant>

#include "base/diagnostic.h"
#include "base/pattern.h"
#include "model/condition.h"
#include "model/formula.h"

namespace glgate {

// A minimum for any capability whose value is a version.
struct NeedsVersion {
  const Capability* capability = nullptr;
  Version version;
};

struct NeedsRenderer {
  Pattern pattern;
};
struct NeedsAcceleration {};
struct NeedsFramebuffer {
  Buffers buffers;
};
struct NeedsExtension {
  ExtensionName name;
};
struct ForbidsExtension {
  ExtensionName name;
};
struct NeedsFeature {
  std::string name;
  ConditionPtr condition;
};

struct Bound {
  const Limit* limit = nullptr;
  // Each is empty, or has an entry for every element of the limit.
  std::vector<std::optional<Formula>> min;
  std::vector<std::optional<Formula>> max;
  bool advisory = false;
  bool or_zero = false;    // all zeros, which some limits use for "not supported", is fine too
  bool overrides = false;  // replaces the bounds that it inherits
  std::string source;
};

struct NeedsFormat {
  const Format* format = nullptr;
  Abilities abilities;             // never has kSamples
  std::optional<Formula> samples;  // what its largest sample count must reach
  bool advisory = false;
  std::string source;
};

struct RunsCases {
  Kind kind = Kind::kContract;  // or kProof
};

struct Requirement {
  // In the order in which their tests are listed.
  std::variant<NeedsVersion, NeedsRenderer, NeedsAcceleration, NeedsFramebuffer, NeedsExtension,
               ForbidsExtension, NeedsFeature, Bound, NeedsFormat, RunsCases>
      what;
  Location location;
  bool is_shipped = false;  // written in a file that comes with glgate
};

struct Rule {
  std::shared_ptr<const Requirement> requirement;
  ConditionPtr condition;
};

struct WantedContext {
  ContextKind kind = ContextKind::kGl;
  bool if_offered = false;  // asked for by `all`, not by name
  // Set for a shipped expectation, which judges only the contexts and versions that were recorded.
  // A user's own expectation judges the driver, which may offer more than a dump shows.
  bool as_recorded = false;
};

// A condition that must be able to hold, or else what the user wrote at `location` checks nothing.
struct Premise {
  enum class Of { kWhenBlock, kVersionOfOneApi, kParentOfOneApi, kForbid, kFeature };

  Of of = Of::kWhenBlock;
  ConditionPtr condition;  // for kForbid and kFeature, the one under which the test fails
  ConditionPtr enclosing;  // of the `when` blocks around it
  Location location;
};

struct Expectation {
  std::string name;
  Location location;  // of its `context`, or else of the file
  std::vector<WantedContext> contexts;
  std::vector<Rule> rules;
  // From this file, and from its parents unless it sets `context` itself. A file that does may mean
  // to leave part of a parent unused.
  std::vector<Premise> premises;
  std::vector<Diagnostic> version_warnings;  // in conditions, of all its files
};

}  // namespace glgate
