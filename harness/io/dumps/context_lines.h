// The "OpenGL ..." sections, which glxinfo and eglinfo print almost alike.
#pragma once

#include "io/dumps/lines.h"
#include "model/facts.h"

namespace glgate {

// "OpenGL core profile version string: 4.5", in its parts.
struct ContextLine {
  std::optional<ContextKind> profile;  // glxinfo names none for the compatibility context
  const Capability* query = nullptr;   // null for the heading of the limits
  bool says_string = false;            // as glxinfo and wflinfo do, and eglinfo does not
  std::string_view value;
};

std::optional<ContextLine> ParseContextLine(std::string_view line);

// Gathers the contexts of one renderer.
class ContextLines {
 public:
  // Whether the line says again what is known already, and so is about another renderer.
  bool IsRepeat(std::string_view line) const;

  // Reads what starts at lines[0], and returns how many lines that is: 0 if it is not its business.
  std::size_t Read(Lines lines);

  // Whether blank lines must follow lists, as they do until grep has been at them.
  bool lists_end_in_blank_line = false;

  std::vector<ContextFacts> Contexts() const;

 private:
  std::size_t ReadExtensions(Lines lines);

  ContextFacts shared_;  // glxinfo prints the vendor and the renderer once for all
  std::map<ContextKind, ContextFacts> contexts_;
  std::optional<ContextKind> current_;
};

}  // namespace glgate
