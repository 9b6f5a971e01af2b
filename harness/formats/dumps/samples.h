// For the tests of the importers.
#pragma once

#include "formats/dumps/dumps.h"
#include "formats/text_file.h"

namespace glgate {

inline std::string SampleText(const std::string& name) {
  return ReadTextFile("harness/formats/dumps/samples/" + name, kMostDataBytes);
}

inline Snapshot Imported(std::string_view text) { return ImportDump(text, "dump").value(); }

}  // namespace glgate
