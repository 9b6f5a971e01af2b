// The output of other tools, as people paste it into bug reports. What a dump does not hold is
// left out of the snapshot, and so is unknown.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "model/facts.h"

namespace glgate {

// Reads every dump in `utf8_text`, whose lines end in \n. Nothing if no format is recognised;
// throws InputError for a broken one.
std::optional<Snapshot> ImportDump(std::string_view utf8_text, const std::string& file);

// "glxinfo, eglinfo, ...", for messages.
std::string DumpFormatNames();

}  // namespace glgate
