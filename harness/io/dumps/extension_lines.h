// Lists of extensions. One is complete only if its end is seen and nothing is missing on the way,
// and a name counts only if it cannot be the start of another.
#pragma once

#include "io/dumps/lines.h"
#include "model/facts.h"

namespace glgate {

struct ListedExtensions {
  std::optional<ExtensionList> list;  // nothing if no name was there, as after grep
  std::size_t line_count = 0;         // up to the next heading
};

// A list under a heading, separated by commas, spaces or newlines. It ends at the next heading.
ListedExtensions ReadExtensionLines(Lines lines);

// A list printed on one line, from `names` in lines[0] on. A terminal may have wrapped it.
std::optional<ExtensionList> ReadExtensionLine(std::string_view names, Lines lines);

}  // namespace glgate
