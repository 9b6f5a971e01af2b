#pragma once

#include "gate/renderer_run.h"

namespace glgate {

struct GateOptions {
  std::vector<std::string> expectations;  // none means baseline and spec
  std::vector<std::string> waiver_files;
  std::vector<CaseDeclaration> cases;
  RendererChoice renderers;
  ProbeOptions probe;
  bool allow_unknown = false;
};

// Checks renderers against expectations. The tests are numbered renderer by renderer.
class Gate {
 public:
  // Reads every file, and only then looks for renderers. Throws an InputError with every error.
  explicit Gate(GateOptions options);

  std::size_t size() const { return renderers_.chosen.size() * plan_.tests().size(); }
  TestName NameOf(std::size_t test) const;
  const Location& RowOf(std::size_t test) const;

  // The paths of all the files that the gate has read.
  std::vector<std::string> InputPaths() const;

  // The problems that are known before any test runs: empty sources and absent renderers.
  std::vector<Problem> Problems() const;

  // Runs the tests of one shard; `selected` has an entry for each test. Every call asks the drivers
  // anew.
  Run Execute(std::span<const Selected> selected, std::size_t shard, std::size_t shard_count);

 private:
  Selection SelectionOf(std::span<const Selected> selected) const;

  GateOptions options_;
  TestPlan plan_;
  std::vector<Waiver> waivers_;
  Renderers renderers_;
  bool executed_ = false;
};

}  // namespace glgate
