// To read another tool's output, define an Importer in a file of its own and list it in
// importers.inc.
#pragma once

#include <cstddef>
#include <string_view>

#include "io/dumps/lines.h"
#include "io/dumps/reading.h"

namespace glgate {

// The output of one run of one tool.
struct Section {
  Lines lines;
  const Line* end_of_paste = nullptr;
  bool is_filtered = false;  // its command line shows that grep or the like chose the lines
};

// From lines[0], which is in `section`, to the end of the paste. The line after a section can tell
// that its last list was shortened.
inline Lines ToEndOfPaste(Lines lines, const Section& section) {
  return {lines.data(), section.end_of_paste};
}

struct Importer {
  std::string_view name;

  // If the tool's output begins at lines[0], returns how many lines are known to belong to it.
  // Otherwise returns 0. `lines` goes on to the end of the paste.
  std::size_t (*measure)(Lines lines);

  // Null if `measure` finds the output's end. Otherwise the output lasts until a command line, a
  // code fence or other output begins, and this returns true for a line that continues it although
  // `measure` of this or a later importer would accept it.
  bool (*continues)(std::string_view line);

  // Adds a report to `reading` for each renderer. Reports may repeat, and need no names.
  void (*read)(const Section& section, Reading& reading);
};

#define GLGATE_IMPORTER(name) extern const Importer name;
#include "io/dumps/importers.inc"
#undef GLGATE_IMPORTER

}  // namespace glgate
