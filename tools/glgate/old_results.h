// If a command stops early or is killed, CI could take the previous run's passing result for this
// run's. So the command first replaces that file with one that says "no decision".
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glgate {

// Replaces the file only if it is a result or a report that glgate wrote, and keeps its format.
// Any other file is left alone, since its name may be a mistake. Throws InputError.
void RetireOldResult(const std::string& path);

// Benchmark results take long to make, so these keep their figures and are only marked as outdated.
void RetireOldBenchmarks(const std::string& path);

// GoogleTest adds a new file to a folder for each run. If the folder has an earlier result, this
// makes the new file now, with "no decision" in it, and returns its path. Otherwise it returns "".
std::string ReserveResultIn(const std::string& folder, const std::string& format);

// The values that these unparsed arguments give to an option, whose names are such as {"-o",
// "--output"}.
std::vector<std::string> ValuesOfOption(std::span<const std::string> arguments,
                                        std::initializer_list<std::string_view> names);

}  // namespace glgate
