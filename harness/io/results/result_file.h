// A check's result file is GoogleTest's own XML or JSON. Properties carry the rest: each test
// has its verdict, and the run has `glgate`, a line of JSON with its renderers, shard and
// selection.
#pragma once

#include "results/run.h"

namespace glgate {

inline constexpr char kRunProperty[] = "glgate";

// Large enough for the result of the largest gate, so that glgate can read all that it writes.
inline constexpr std::size_t kMaxResultBytes = std::size_t{1} << 31;

using TestProperties = std::vector<std::pair<std::string, std::string>>;

// Both give text that is safe in XML and JSON.
TestProperties PropertiesOf(const Result& result);
// The file stores problems and notes as text. `notes` must end with one for each unused waiver.
std::string RunProperty(const Run& run, const std::vector<std::string>& problems,
                        const std::vector<std::string>& notes);

// A result file with no test of its own and one failure, in GoogleTest's "xml" or "json" format.
std::string ResultWithoutTests(std::string_view format, const std::string& run_property,
                               const std::string& failure);

// Where char is signed, GoogleTest's JSON escapes each byte of a UTF-8 character as a separate
// character. This undoes that.
std::string WithUtf8Restored(std::string_view gtest_json);

// Returns nothing for a file of another kind. Throws InputError for a result that is broken or cut
// short. Tests without a verdict are left out, and JoinShards reports them as missing.
std::optional<Run> ParseResultFile(std::string_view text, const std::string& file);

}  // namespace glgate
