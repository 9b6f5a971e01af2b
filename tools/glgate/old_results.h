// If a command stops early or is killed, CI could take the previous run's passing result for this
// run's. So the command first replaces that file with one that says "no decision".
#pragma once

#include <string>

namespace glgate {

// Replaces the file only if it is a result or a report that glgate wrote, and keeps its format.
// Any other file is left alone, since its name may be a mistake. Throws InputError.
void RetireOldResult(const std::string& path);

}  // namespace glgate
