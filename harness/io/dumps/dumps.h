// Reads the output of other tools, as people paste it into bug reports. What a dump does not hold
// is left out of the snapshot, and so is unknown.
//
// A paste is cleaned (markup.h) and split by tool (sections.h). An importer reads each section
// (importer.h), and the reports of one GPU are merged (merge.h).
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "model/facts.h"

namespace glgate {

// Reads every dump in `utf8_text`, whose lines end in \n. The snapshot's notes say what was passed
// over. Returns nothing if no tool's output is recognised, and throws InputError if it is broken.
std::optional<Snapshot> ImportDump(std::string_view utf8_text, const std::string& file);

// The tools whose output can be read, for messages.
std::string DumpFormatNames();

}  // namespace glgate
