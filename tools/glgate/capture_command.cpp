#include <filesystem>

#include "commands.h"
#include "io/snapshots/snapshot_json.h"
#include "io/text/text_file.h"
#include "remote/capture.h"
#include "renderer_options.h"
#include "report/gap_text.h"

namespace glgate {
namespace {

class CaptureCommand final : public Command {
 public:
  Usage Describe() override {
    return {"capture",
            "Write a snapshot of what each renderer reports, or convert a dump into one",
            renderers_.AppendTo(
                {{"-o,--output", &output_, "FILE", "Where to write it (default: stdout)"}}),
            {"glgate capture -o release.json", "glxinfo -l | glgate capture --snapshot -"}};
  }

  ExitCode Execute() override {
    ProgressLine progress;
    const ProbeOptions options = renderers_.Probe(progress);
    RendererChoice choice = renderers_.Choice();
    choice.whole_snapshots = true;
    CheckOutputFile(output_, InputPathsOf(choice));
    Renderers renderers = ChooseRenderers(choice, options);
    const Snapshot snapshot = AskEach(renderers, options, CaptureAll);
    progress.Clear();
    PrintNotesOn(renderers);
    std::error_code ignored;
    if (output_ != "-" && !HasWorkingContext(snapshot) &&
        std::filesystem::is_regular_file(output_, ignored) &&
        !std::filesystem::is_empty(output_, ignored)) {
      const std::vector<Gap> gaps = GapsOf(snapshot);
      for (const Gap& gap : gaps) PrintAside("incomplete", GapText(gap));
      PrintAside("no decision",
                 "no renderer has a working context, so " + output_ + " was left as it was");
      return Worst(ExitCode::kUndecided, ExitCodeOf(gaps));
    }
    WriteTextFile(output_, SnapshotText(snapshot));

    // Gaps in a dump or snapshot that is only converted do not change the exit code.
    Snapshot asked;
    for (const Renderer& it : renderers.chosen) {
      if (it.live || (!choice.names.empty() && IsAbsent(it.facts())))
        asked.renderers.push_back(it.facts());
    }
    const ExitCode of_sources =
        renderers.empty_sources.empty() ? ExitCode::kOk : ExitCode::kUndecided;
    if (asked.renderers.empty() && !snapshot.renderers.empty()) return of_sources;
    const std::vector<Gap> gaps = GapsOf(asked);
    for (const Gap& gap : gaps) PrintAside("incomplete", GapText(gap));
    return Worst(of_sources, ExitCodeOf(gaps));
  }

 private:
  RendererOptions renderers_;
  std::string output_ = "-";
};

}  // namespace

std::unique_ptr<Command> NewCaptureCommand() { return std::make_unique<CaptureCommand>(); }

}  // namespace glgate
