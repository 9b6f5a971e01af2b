// For the tests of the importers.
#pragma once

#include "io/dumps/dumps.h"
#include "io/text/text_file.h"

namespace glgate {

inline std::string SampleText(const std::string& name) {
  return ReadTextFile("harness/io/dumps/samples/" + name, kMaxDataBytes);
}

inline Snapshot Imported(std::string_view text) { return ImportDump(text, "dump").value(); }

}  // namespace glgate
