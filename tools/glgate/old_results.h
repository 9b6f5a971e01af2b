// A result must not outlive its run. If a command stops early, or is killed, last time's green file
// would be taken for this time's, so the command first replaces it with one that says "no
// decision".
#pragma once

#include <string>

namespace glgate {

// Replaces the file only if it is a result or a report that glgate wrote, and keeps its format.
// Any other file is left alone, since its name may be a mistake. Throws InputError.
void RetireOldResult(const std::string& path);

}  // namespace glgate
