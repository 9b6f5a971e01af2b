// Reads lists of extensions. A list proves that a name is absent only if its end is seen and
// nothing is missing on the way. A name counts only if it cannot be the start of a longer one.
#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "io/dumps/lines.h"
#include "io/dumps/notes.h"
#include "model/facts.h"

namespace glgate {

struct ListedExtensions {
  std::optional<ExtensionList> list;  // nothing if no name was there, as after grep
  std::size_t line_count = 0;
};

bool IsRegisteredExtension(std::string_view name);

// Whether the registry has a longer name that starts with `name`, so that it may be a cut one.
bool StartsLongerExtension(std::string_view name);

// Reads names that are separated by spaces. `is_whole` is false if the text may have been cut.
std::optional<ExtensionList> ParseExtensionText(std::string_view names, bool is_whole);

// How many lines at the start of `lines` a list under a heading takes. The list stops at a blank
// line, at prose, and at a mark that lines were left out, since later names may be another list's.
std::size_t MeasureExtensionBlock(Lines lines);

// Reads those lines, whose names are separated by commas, spaces or newlines. `is_end` gets the
// lines that follow, and says whether the tool prints them right after a whole list.
ListedExtensions ReadExtensionBlock(Lines lines, const std::function<bool(Lines rest)>& is_end,
                                    PasteNotes& notes);

// How many lines a list that was printed on lines[0] takes: more than one if it was wrapped.
std::size_t MeasureExtensionLine(Lines lines);

// Reads those lines. `names` is the end of lines[0], after its label.
ListedExtensions ReadExtensionLine(std::string_view names, Lines lines, PasteNotes& notes);

// Adds the names of `from` to `to`, which stays complete only if both are.
void AppendExtensions(const std::optional<ExtensionList>& from, std::optional<ExtensionList>& to);

}  // namespace glgate
