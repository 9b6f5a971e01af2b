
#include "base/fmt.h"
#include "commands.h"
#include "io/expectations/derived_yaml.h"
#include "io/snapshots/snapshot_source.h"
#include "io/text/text_file.h"
#include "terminal.h"

namespace glgate {
namespace {

class DeriveCommand final : public Command {
 public:
  Usage Describe() override {
    const auto& kinds = EnumNames<ContextKind>::kNames;
    return {"derive",
            "Write an expectation that asks for all that the devices have in common",
            {{"SNAPSHOT", &snapshots_, "", "Snapshots, dumps, folders of them, or -", true},
             {"--context",
              &context_,
              "CONTEXT",
              "gl, gl-core, gl-compat or gles (default: gl, or gles if more devices have it)",
              false,
              {std::begin(kinds), std::end(kinds)}},
             {"-o,--output", &output_, "FILE", "Where to write it (default: stdout)"}},
            {"glgate derive devices/ --context gles -o supported.yaml"}};
  }

  ExitCode Execute() override {
    CheckOutputFile(output_, SnapshotFiles(snapshots_));
    Derivation derivation(FromName<ContextKind>(context_));
    const SourceRemarks remarks =
        ForEachRenderer(snapshots_, [&](const RendererFacts& device, const std::string& label) {
          derivation.Add(device, label);
        });
    PrintSourceRemarks(remarks.notes, remarks.empty);
    const CommonGround common = derivation.Result();
    for (const std::string& device : common.without_context) {
      PrintAside("left out", fmt::format("{} has no {} context", device, NameOf(common.context)));
    }
    for (const std::string& caveat : DerivationCaveats(common)) PrintAside("note", caveat);
    if (!common.RequiresAnything()) {
      PrintAside("no decision", common.devices == 0 ? "there is no device with the context"
                                                    : "the devices have nothing in common");
      return ExitCode::kUndecided;
    }
    WriteTextFile(output_, DerivedYaml(common));
    // Exit 3 if some devices may not pass the result: those left out, or those of an empty source.
    return common.without_context.empty() && remarks.empty.empty() ? ExitCode::kOk
                                                                   : ExitCode::kUndecided;
  }

 private:
  std::vector<std::string> snapshots_;
  std::string context_;
  std::string output_ = "-";
};

}  // namespace

std::unique_ptr<Command> NewDeriveCommand() { return std::make_unique<DeriveCommand>(); }

}  // namespace glgate
