#include <algorithm>

#include "base/diagnostic.h"
#include "commands.h"
#include "io/snapshots/snapshot_source.h"
#include "io/text/text_file.h"
#include "report/diff_report.h"
#include "terminal.h"

namespace glgate {
namespace {

class DiffCommand final : public Command {
 public:
  Usage Describe() override {
    return {"diff",
            "Compare two snapshots, and fail if the newer one can do less",
            {{"OLD", &old_, "", "A snapshot, a dump, a folder of them, or -", true},
             {"NEW", &new_, "", "The same, of the candidate", true},
             {"--format",
              &format_,
              "FORMAT",
              "text (default), markdown or json",
              false,
              {"text", "markdown", "json"}},
             {"--allow-unknown", &allow_unknown_, "",
              "Do not exit 3 for what OLD had and NEW did not record"}},
            {"glgate diff release.json candidate.json",
             "glgate capture | glgate diff release.json - --format markdown"}};
  }

  ExitCode Execute() override {
    if (old_ == "-" && new_ == "-") throw InputError("only one of OLD and NEW can be stdin");
    Snapshot before;
    Snapshot after;
    std::vector<std::string> empty;
    ErrorList errors;
    errors.Try([&] { before = ReadSnapshots({&old_, 1}, &empty); });
    errors.Try([&] { after = ReadSnapshots({&new_, 1}, &empty); });
    errors.ThrowIfAny();
    PrintSourceRemarks(before.notes, {});
    PrintSourceRemarks(after.notes, empty);

    const Difference difference = Diff(before, after);
    const auto render = format_ == "json"       ? DiffJson
                        : format_ == "markdown" ? DiffMarkdown
                                                : DiffText;
    WriteTextFile("-", render(difference));
    const ExitCode code = ExitCodeOf(difference, allow_unknown_);
    if (!HasWorkingContext(before)) {
      PrintAside("no decision", "OLD records no working context, so no loss could show");
    } else if (empty.empty()) {
      return code;
    }
    return Worst(ExitCode::kUndecided, code);
  }

 private:
  std::string old_;
  std::string new_;
  std::string format_ = "text";
  bool allow_unknown_ = false;
};

}  // namespace

std::unique_ptr<Command> NewDiffCommand() { return std::make_unique<DiffCommand>(); }

}  // namespace glgate
