// The result of one test.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/diagnostic.h"
#include "model/api.h"
#include "model/key.h"
#include "model/verdict.h"

namespace glgate {

struct TestName {
  std::string renderer;
  ContextKind context = ContextKind::kGl;  // the one asked for
  std::string expectation;
  Key key;

  bool operator==(const TestName&) const = default;
};

// "<renderer>/<context>/<expectation>".
std::string SuiteName(const TestName& name);
// "<renderer>/<context>/<expectation>.<kind>/<name>".
std::string FullName(const TestName& name);

struct Result {
  TestName name;
  Outcome outcome;
  Location location;                        // of the YAML line that decided it
  std::vector<std::size_t> waivers;         // the indices of the waivers that apply to it
  std::vector<std::size_t> lapsed_waivers;  // waivers for it that expired or are for other drivers
  std::optional<std::size_t> waived_by;     // the one that covers its failure
  std::string waiver;  // for a person: why it is waived or stale, or why not waived

  bool operator==(const Result&) const = default;
};

// For a test that passes though the waiver at `waiver` says that it fails.
void MarkStale(Result& result, const Location& waiver);

// "found 1, required at least 4", the detail and the waiver, a line each.
std::string Explanation(const Result& result);

}  // namespace glgate
