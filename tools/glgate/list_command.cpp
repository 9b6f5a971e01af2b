#include <algorithm>

#include "commands.h"
#include "io/text/text_file.h"
#include "judge/gaps.h"
#include "remote/capture.h"
#include "renderer_options.h"
#include "report/renderer_list.h"

namespace glgate {
namespace {

// A platform or renderer that was asked for by name must be there; of the rest, any one will do.
ExitCode ListExitCode(const Snapshot& snapshot, const RendererChoice& choice) {
  const auto works = [&snapshot](const std::string& platform) {
    return std::any_of(
        snapshot.renderers.begin(), snapshot.renderers.end(), [&](const RendererFacts& it) {
          return !it.failed_to_start && (platform == "all" || it.platform == platform);
        });
  };
  const bool all_are_named = choice.platforms.empty() || !choice.names.empty();
  const bool is_there =
      works("all") &&
      (all_are_named ? std::none_of(snapshot.renderers.begin(), snapshot.renderers.end(), IsAbsent)
                     : std::all_of(choice.platforms.begin(), choice.platforms.end(), works));
  const bool crashed = ExitCodeOf(GapsOf(snapshot)) == ExitCode::kFailed;
  return crashed ? ExitCode::kFailed : is_there ? ExitCode::kOk : ExitCode::kUndecided;
}

class ListCommand final : public Command {
 public:
  Usage Describe() override {
    return {"list",
            "Show every renderer and its contexts, and why a platform is unavailable",
            renderers_.AppendTo({}),
            {"glgate list", "glgate list --renderers renderers.yaml"}};
  }

  ExitCode Execute() override {
    RendererChoice choice = renderers_.Choice();
    choice.every_device = true;
    if (choice.platforms.empty() && choice.files.empty() && choice.snapshots.empty()) {
      choice.platforms = {"all"};
    }
    ProgressLine progress;
    const ProbeOptions options = renderers_.Probe(progress);
    Renderers renderers = ChooseRenderers(choice, options);
    const Snapshot snapshot = AskEach(renderers, options, OpenAllContexts);
    progress.Clear();
    PrintSourceRemarks(renderers.notes, renderers.empty_sources);
    WriteTextFile("-", snapshot.renderers.empty() ? "no renderer\n" : RendererListText(snapshot));
    return ListExitCode(snapshot, choice);
  }

 private:
  RendererOptions renderers_;
};

}  // namespace

std::unique_ptr<Command> NewListCommand() { return std::make_unique<ListCommand>(); }

}  // namespace glgate
