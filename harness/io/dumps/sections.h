// Splits a paste where each tool's output begins and ends. An importer sees only its own section,
// so a line of another command cannot join one of its lists.
#pragma once

#include <span>
#include <vector>

#include "io/dumps/importer.h"

namespace glgate {

struct ToolOutput {
  const Importer* importer;
  Section section;
};

std::span<const Importer* const> AllImporters();

// In the order of the paste. Lines between the sections are prose, or output that no importer
// knows.
std::vector<ToolOutput> FindToolOutputs(Lines lines);

}  // namespace glgate
