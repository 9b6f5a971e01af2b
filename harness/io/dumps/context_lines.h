// The "OpenGL ..." lines, which glxinfo and eglinfo print almost alike, and other tools copy.
#pragma once

#include <map>
#include <optional>
#include <string_view>
#include <vector>

#include "io/dumps/lines.h"
#include "io/dumps/notes.h"
#include "model/facts.h"

namespace glgate {

// The parts of a line such as "OpenGL core profile version string: 4.5".
struct ContextLine {
  std::optional<ContextKind> profile;  // glxinfo names none for the compatibility context
  const Capability* query = nullptr;   // null for the heading of the limits
  bool says_string = false;            // glxinfo and wflinfo write "string", and eglinfo does not
  std::string_view value;
};

std::optional<ContextLine> ParseContextLine(std::string_view line);

// Skips the vendor, renderer, version and GLSL lines of one context that name no profile, and
// returns the lines after them.
Lines SkipPlainStrings(Lines lines);

// Stores those of `lines` that are such strings.
void RecordPlainStrings(Lines lines, ContextFacts& context, PasteNotes& notes);

// How much of the run's output is known to be in the paste.
enum class ListEnds {
  kNeverSeen,    // grep has chosen the lines
  kAtBlankLine,  // grep may have, and would have removed the blank line after each list
  kAtNextHeading,
};

// Gathers the contexts of one renderer.
class ContextLines {
 public:
  ContextLines(ListEnds list_ends, PasteNotes& notes) : list_ends_(list_ends), notes_(notes) {}

  // Whether the line cannot be about this renderer, because it repeats a string or names another.
  bool StartsNextRenderer(std::string_view line) const;

  // Reads what starts at lines[0], and returns how many lines that is. Returns 0 for a line that
  // is not about a context. Must be called for every line, so that it sees where the limits end.
  std::size_t Read(Lines lines);

  std::vector<ContextFacts> Contexts() const;

  // Whether some line was about a context of this kind, even if too little of it is left to use.
  bool HasSeen(ContextKind kind) const { return contexts_.contains(kind); }

 private:
  std::size_t ReadLimit(const Line& line);
  std::size_t ReadExtensions(ContextKind kind, std::string_view names, Lines lines);
  bool MayHoldAnotherList(ContextKind kind, Lines rest) const;
  bool IsEndOfList(ContextKind kind, Lines rest) const;

  ListEnds list_ends_;
  PasteNotes& notes_;
  int first_line_ = 0;
  bool is_eglinfo_ = false;
  ContextFacts shared_;  // glxinfo prints the vendor and the renderer once for all contexts
  std::map<ContextKind, ContextFacts> contexts_;
  std::optional<ContextKind> current_;  // the context that a limit on the next line would be of
};

// Whether the contexts that are there show that another was left out of the paste. A driver with
// OpenGL 3 has a core context, and nearly all with a core context have the other one too.
bool LacksADesktopContext(const RendererFacts& renderer);

// Whether its compatibility context has extensions and is Mesa's 3.0 or 3.1. Mesa stopped there for
// years while its core profile went on, so those extensions are not the ones of `context: gl`.
bool HasCappedCompatContext(const RendererFacts& renderer);

}  // namespace glgate
