// How many devices meet an expectation, and what keeps the others out.
#pragma once

#include <map>
#include <optional>

#include "judge/checks.h"

namespace glgate {

// How many devices one requirement excludes, in any of the expectation's contexts.
struct Obstacle {
  Key key;
  Location location;
  std::size_t excludes = 0;
  std::size_t alone = 0;  // the devices that fail only this requirement
  std::size_t unknown = 0;
};

// The names of the devices, by their result.
struct DeviceNames {
  std::vector<std::string> pass;
  std::vector<std::string> fail;
  std::vector<std::string> unknown;
};

struct SurveyResult {
  std::string expectation;
  std::size_t pass = 0;
  std::size_t fail = 0;
  std::size_t unknown = 0;          // nothing fails, but not all is known, or nothing applies
  std::vector<Obstacle> obstacles;  // those that exclude most come first
  std::vector<std::string> without_context;
  std::optional<DeviceNames> names;  // if Survey::KeepNames was called
};

// Takes devices one at a time and keeps none, so a fleet need not fit in memory.
class Survey {
 public:
  // Live cases are left out, as for any snapshot.
  explicit Survey(const Expectation& expectation);

  void KeepNames() { result_.names.emplace(); }

  // `label` names the device in messages.
  void Add(const RendererFacts& device, const std::string& label);

  SurveyResult Result() const;

 private:
  // Returns checks_ without the conditions that the context's kind and version already decide. The
  // result is cached, since many devices have the same version.
  const std::vector<Check>& ChecksFor(const ContextFacts& context);

  std::vector<WantedContext> contexts_;
  std::vector<Check> checks_;
  std::map<std::pair<ContextKind, std::optional<Version>>, std::vector<Check>> settled_checks_;
  SurveyResult result_;  // with an obstacle for each check
};

}  // namespace glgate
