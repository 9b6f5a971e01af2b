// A problem keeps a run from a decision, whatever its tests say. Only report/problem_text.h puts
// one into words.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "base/diagnostic.h"

namespace glgate {

namespace problem {

// A snapshot, dump or folder that holds no renderer.
struct EmptySource {
  std::string path;
  bool operator==(const EmptySource&) const = default;
};

// A renderer that was asked for and did not start.
struct AbsentRenderer {
  std::string renderer;
  std::string reason;
  bool operator==(const AbsentRenderer&) const = default;
};

// Unknown verdicts of a live renderer, which --allow-unknown does not excuse.
struct UnansweredTests {
  std::string renderer;
  std::size_t count = 0;
  bool operator==(const UnansweredTests&) const = default;
};

// Each selected test of one expectation, or of one renderer, was skipped or is unknown.
struct ExpectationNotChecked {
  std::string expectation;
  bool operator==(const ExpectationNotChecked&) const = default;
};
struct RendererNotChecked {
  std::string renderer;
  bool operator==(const RendererNotChecked&) const = default;
};

// A whole filter, or one of its patterns, that matches no test.
struct FilterSelectsNothing {
  std::string filter;
  bool is_one_pattern = false;
  std::size_t test_count = 0;
  std::string example;  // the name of a test that exists
  bool operator==(const FilterSelectsNothing&) const = default;
};

// The placeholder that replaces an old result file, until the new run writes its verdicts.
struct DidNotFinish {
  bool operator==(const DidNotFinish&) const = default;
};

struct NoTestRun {
  bool operator==(const NoTestRun&) const = default;
};

// GoogleTest failed, though no verdict or other problem explains it.
struct GoogleTestFailed {
  bool operator==(const GoogleTestFailed&) const = default;
};

// A file that looks like a missing shard, and why it belongs to another run.
struct ForeignShard {
  enum class Difference { kTests, kRequirements, kShardCount, kWaivers, kAllowUnknown, kDriver };

  std::string file;
  Difference difference = Difference::kTests;
  std::size_t shard_count = 0;
  std::string renderer;  // for kDriver
  bool operator==(const ForeignShard&) const = default;
};

struct MissingShards {
  std::vector<std::size_t> first_missing;  // only a few, since there can be any number
  std::size_t missing_count = 0;
  std::size_t shard_count = 0;
  std::optional<ForeignShard> near_miss;
  bool operator==(const MissingShards&) const = default;
};

// A result file's tests are not those that its run selected.
struct MissingTests {
  std::size_t missing_count = 0;  // 0 if the count is right but the names differ
  std::size_t selected_count = 0;
  bool operator==(const MissingTests&) const = default;
};

// Failed tests of a user's own program, in the same result file as glgate's.
struct ForeignFailures {
  std::string file;
  std::size_t count = 0;
  bool operator==(const ForeignFailures&) const = default;
};

struct UnreadableResult {
  Diagnostic error;
  bool operator==(const UnreadableResult&) const = default;
};

// A problem that was read from a result file, which stores only its text.
struct Recorded {
  std::string text;
  bool operator==(const Recorded&) const = default;
};

}  // namespace problem

struct Problem {
  std::variant<problem::EmptySource, problem::AbsentRenderer, problem::UnansweredTests,
               problem::ExpectationNotChecked, problem::RendererNotChecked,
               problem::FilterSelectsNothing, problem::DidNotFinish, problem::NoTestRun,
               problem::GoogleTestFailed, problem::MissingShards, problem::MissingTests,
               problem::ForeignFailures, problem::UnreadableResult, problem::Recorded>
      what;
  std::string result_file;  // whose problem it is, where several runs were merged

  bool operator==(const Problem&) const = default;
};

}  // namespace glgate
