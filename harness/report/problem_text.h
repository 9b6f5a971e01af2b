#pragma once

#include <string>
#include <vector>

#include "results/run.h"

namespace glgate {

std::string ProblemText(const Problem& problem);
std::vector<std::string> ProblemTexts(const Run& run);

// The run's notes, and after them one for each waiver that it did not use.
std::vector<std::string> NoteTexts(const Run& run);

}  // namespace glgate
