#pragma once

#include "command.h"
#include "gate/renderers.h"
#include "terminal.h"

namespace glgate {

// The options that choose renderers, for every command that has them.
class RendererOptions {
 public:
  // Returns the command's `own` options, followed by those that choose renderers.
  std::vector<Option> AppendTo(std::vector<Option> own);

  // Both throw InputError. The probes' progress goes to `progress`, which must outlive them.
  RendererChoice Choice() const;
  ProbeOptions Probe(ProgressLine& progress) const;

  // The renderer files and snapshots, including those in folders. No output may replace one.
  std::vector<std::string> InputFiles() const;

 private:
  RendererChoice choice_;
  int jobs_ = -1;
  double timeout_ = ProbeOptions().timeout.count();
};

// Prints NotesOn(renderers) to stderr.
void PrintNotesOn(const Renderers& renderers);

}  // namespace glgate
