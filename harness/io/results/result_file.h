// A check's result file is GoogleTest's own XML or JSON. Properties carry the rest: each test
// has its verdict, and the run has `glgate`, a line of JSON with its renderers, shard and
// selection.
#pragma once

#include "results/run.h"

namespace glgate {

inline constexpr char kRunProperty[] = "glgate";

// Whatever is written must open again.
inline constexpr std::size_t kMaxResultBytes = std::size_t{1} << 31;

using TestProperties = std::vector<std::pair<std::string, std::string>>;

// Both give text that is safe in XML and JSON.
TestProperties PropertiesOf(const Result& result);
// The file keeps problems and notes as words. `notes` ends with one for each unused waiver.
std::string RunProperty(const Run& run, const std::vector<std::string>& problems,
                        const std::vector<std::string>& notes);

// A result file with no test of its own and one failure, in GoogleTest's "xml" or "json" format.
std::string ResultWithoutTests(std::string_view format, const std::string& run_property,
                               const std::string& failure);

// Where char is signed, GoogleTest writes each byte of a UTF-8 character as a character of its own.
std::string WithUtf8Restored(std::string_view gtest_json);

// Nothing for a file of another kind. Throws InputError for a result that is broken or cut short.
// Tests that have no verdict are left out: JoinShards tells.
std::optional<Run> ParseResultFile(std::string_view text, const std::string& file);

}  // namespace glgate
